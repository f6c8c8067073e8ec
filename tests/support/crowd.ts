// Made-up experts who talk to a running installation over HTTP, for the fault tests and the load test.
import { randomInt, randomUUID } from "node:crypto";
import http from "node:http";
import { text } from "node:stream/consumers";
import type { RatingInput } from "@/features/ratings/schemas";
import { db } from "@/platform/database/client";
import { CROWD_PASSWORD, type CrowdStudy } from "./crowd-study";

const REPLY_LIMIT_MS = 30_000;

export class Expert {
  /** The saves that the server said it had kept. */
  readonly acknowledged: RatingInput[] = [];
  // Connections of its own, as a browser has.
  private readonly agent = new http.Agent({ keepAlive: true });
  private readonly cookies: string[] = [];
  private saves = 0;

  constructor(
    private readonly url: string,
    private readonly study: CrowdStudy,
    private readonly member: CrowdStudy["experts"][number],
  ) {}

  // Not fetch, which would take much of the processor time that is being measured.
  private async request(path: string, json?: object) {
    const response = await new Promise<http.IncomingMessage>((resolve, reject) => {
      const headers = { cookie: this.cookies.join("; "), origin: this.url, "content-type": "application/json" };
      const options = { method: json ? "POST" : "GET", headers, agent: this.agent, timeout: REPLY_LIMIT_MS };
      const request = http.request(this.url + path, options, resolve);
      request.on("timeout", () => request.destroy(new Error("No reply")));
      request.on("error", reject).end(JSON.stringify(json));
    });
    this.cookies.push(...(response.headers["set-cookie"] ?? []).map((cookie) => cookie.split(";")[0]));
    const body = await text(response);
    if (response.statusCode !== 200) throw new Error(`${path} answered ${response.statusCode}: ${body}`);
    return JSON.parse(body);
  }

  async signIn() {
    const { csrfToken } = await this.request("/api/auth/csrf");
    const credentials = { email: this.member.email, password: CROWD_PASSWORD, csrfToken, json: "true" };
    await this.request("/api/auth/callback/credentials", credentials);
    // The rating page asks this too. It fails unless the sign-in worked.
    const { studyId, roundId } = this.study;
    await this.request(
      `/api/trpc/ratings.clock?${new URLSearchParams({ input: JSON.stringify({ studyId, roundId }) })}`,
    );
  }

  /** Goes through the ideas and criteria in order, and then changes its answers. */
  nextRating(): RatingInput {
    const { roundId, ideaIds, criterionIds } = this.study;
    const place = this.saves++;
    const idea = Math.floor(place / criterionIds.length);
    return {
      memberId: this.member.id,
      roundId,
      ideaId: ideaIds[idea % ideaIds.length],
      criterionId: criterionIds[place % criterionIds.length],
      saveId: randomUUID(),
      baseRevision: Math.floor(idea / ideaIds.length),
      replaces: [],
      answer: "number",
      value: randomInt(1, 8),
    };
  }

  /** Throws unless the server acknowledges it. */
  async save(rating = this.nextRating()) {
    const { result } = await this.request("/api/trpc/ratings.save", { studyId: this.study.studyId, ...rating });
    if (result.data.stale) throw new Error("The save was taken for a stale one.");
    this.acknowledged.push(rating);
  }
}

export async function signInCrowd(url: string, study: CrowdStudy) {
  const experts = study.experts.map((member) => new Expert(url, study, member));
  for (let first = 0; first < experts.length; first += 10) {
    await Promise.all(experts.slice(first, first + 10).map((expert) => expert.signIn()));
  }
  return experts;
}

/** The acknowledged saves that the database lacks, or holds otherwise than they were sent. */
export async function findLostSaves({ roundId }: CrowdStudy, acknowledged: RatingInput[]) {
  const select = { saveId: true, memberId: true, ideaId: true, criterionId: true, value: true };
  const describe = (save: Pick<RatingInput, keyof typeof select>) =>
    [save.saveId, save.memberId, save.ideaId, save.criterionId, save.value].join();
  const stored = new Set((await db.ratingEvent.findMany({ where: { roundId }, select })).map(describe));
  return acknowledged.filter((save) => !stored.has(describe(save)));
}
