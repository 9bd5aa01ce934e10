import type { FastifyReply, FastifyRequest } from "fastify";
import { callOf } from "./call.js";
import { setEppHeader, setLanguage, setResultCode } from "./headers.js";
import { PROBLEM_TYPE } from "./media.js";
import { type Problem, toProblem } from "./problem.js";

/** Logs an error, and sets the status and the headers for it. The body is the caller's to send. */
export function reportFailure(error: unknown, reply: FastifyReply): Problem {
  const problem = toProblem(error);
  const { kind, status, resultCode } = problem;
  const { outcome, clTRID } = problem.members;
  const line = { ...callOf(reply), status, problem: kind };
  // The detail of any other 4xx quotes the request, which has no place in a log.
  if (kind === "not-permitted") reply.log.info({ ...line, detail: problem.message }, "refused");
  else if (status < 500) reply.log.info(line, "refused");
  else if (kind === "internal") reply.log.error({ ...line, err: error }, "failed");
  else reply.log.error({ ...line, outcome, clTRID, detail: problem.message }, "failed");
  setEppHeader(reply, "cltrid", clTRID);
  if (resultCode !== undefined) setResultCode(reply, resultCode);
  setLanguage(reply);
  reply.code(status).headers({ ...problem.headers, "cache-control": "no-store" });
  return problem;
}

/** A Fastify error handler that answers with a problem of RFC 9457. */
export function sendProblem(error: unknown, _: FastifyRequest, reply: FastifyReply): void {
  const problem = reportFailure(error, reply);
  reply.type(PROBLEM_TYPE).send(problem.toJSON());
}
