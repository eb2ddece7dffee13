/** The waterfall of clause 12, from which both rule engines' rules are built. */
export const STEPS = [
  { clause: "12.a", source: "market", days: 0 },
  { clause: "12.b", source: "average", days: 0 },
  { clause: "12.c", source: "market", days: 10 },
  { clause: "12.d", source: "average", days: 10 },
  { clause: "12.e", source: "expert", days: 30 },
];
