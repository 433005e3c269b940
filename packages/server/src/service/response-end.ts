import type { Socket } from "node:net";
import type { FastifyReply } from "fastify";

const openResponses = new WeakMap<Socket, Set<() => void>>();

function openOn(socket: Socket): Set<() => void> {
  const known = openResponses.get(socket);
  if (known) return known;
  const open = new Set<() => void>();
  openResponses.set(socket, open);
  socket.once("close", () => {
    for (const end of open) end();
  });
  return open;
}

/** Calls back once, when the response is sent or its client has left. A pipelined one has no `close` event for that. */
export function onResponseEnd(reply: FastifyReply, callback: () => void): void {
  const open = openOn(reply.request.raw.socket);
  const end = () => {
    if (open.delete(end)) callback();
  };
  open.add(end);
  reply.raw.once("close", end);
}
