// Bundled into dist/, where it leaves the checked content for the game beside it.
import { join } from "node:path";
import { CheckedContent } from "../../main/packs/checked-content";
import { readBuiltIns } from "../../main/packs/load-content";

const dist = import.meta.dirname;
new CheckedContent(dist).write(readBuiltIns(join(dist, "../assets")));
