import type { components, operations } from "./feedline";

type Link = operations["calculate_link"];

export const request: components["schemas"]["LinkRequest"] = { frequency_ghz: 5.8, length_a_m: 60 };

// @ts-expect-error A number is not a string.
export const wrong: components["schemas"]["LinkRequest"] = { frequency_ghz: "5.8", length_a_m: 60 };

export const feeder = (answer: Link["responses"][200]["content"]["application/json"]): string | undefined =>
  answer.parts.feeder?.slug;

export const field = (problem: Link["responses"][422]["content"]["application/problem+json"]): string | null =>
  problem.errors[0].field;
