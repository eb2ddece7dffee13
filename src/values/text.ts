/**
 * The one copy of a text that V8 keeps for property names. Two such copies are compared at a glance, take one byte a
 * letter where they can, and keep no larger text alive.
 */
export function shared(text: string): string {
  const holder: Record<string, true> = Object.create(null);
  holder[text] = true;
  return Object.keys(holder)[0] as string;
}
