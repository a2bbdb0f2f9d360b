import type { Ability } from "../../shared/content/ability";
import type { Content } from "../../shared/content/content";

/** Whether some of an ability's harm goes past stamina and armor. */
export function pierces(ability: Ability | undefined): boolean {
  return (
    ability?.tokens.some((token) => token.type === "damage" && token.kind === "piercing") ?? false
  );
}

/** Whether a status is the light that a class's torch switches on and off. */
export function isLantern({ classes, abilities }: Content, status: string): boolean {
  return Object.values(classes).some(({ torch }) =>
    abilities[torch ?? ""]?.tokens.some(
      (token) => token.type === "status" && token.status === status,
    ),
  );
}

/** Whether it draws its target in. The events call every forced step a push. */
export function pulls(ability: Ability | undefined): boolean {
  return ability?.tokens.some((token) => token.type === "push" && token.pull) ?? false;
}
