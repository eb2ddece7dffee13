/**
 * The one copy of a text that V8 keeps for property names: two such are compared at a glance, and keep no larger text
 * alive. A piece of a file with Cyrillic in it would keep two bytes a letter, and so would every line written with it.
 */
export function shared(text: string): string {
  const holder: Record<string, true> = Object.create(null);
  holder[JSON.parse(JSON.stringify(text))] = true;
  return Object.keys(holder)[0] as string;
}
