import { expect, test } from "vitest";
import { db } from "@/platform/database/client";
import { useTestDatabase } from "../support/database";
import { buildStudy, callerFor, closeAndAnalyse, rate } from "../support/studies";

useTestDatabase();

test("criteria can swap names and places until a round opens, and are frozen after", async () => {
  const draft = await buildStudy({ open: false });
  const [first, second] = draft.criteria;
  const swapped = [
    { ...second, name: first.name },
    { ...first, name: second.name, max: 5, better: "low" as const },
  ];
  const api = await callerFor(draft.coordinator.account);
  expect(await api.studies.setCriteria({ studyId: draft.studyId, criteria: swapped })).toEqual([second.id, first.id]);
  await expect(
    api.studies.setCriteria({ studyId: draft.studyId, criteria: [first, { ...second, name: " RELEVANCE" }] }),
  ).rejects.toMatchObject({ details: { field: "criteria.1.name" } });

  const open = await buildStudy();
  const refused = (await callerFor(open.coordinator.account)).studies.setCriteria({
    studyId: open.studyId,
    criteria: open.criteria,
  });
  await expect(refused).rejects.toMatchObject({ details: { reason: "criteria_frozen" } });
});

test("a pasted list is added whole or not at all", async () => {
  const { studyId, area, coordinator } = await buildStudy({ ideas: 1 });
  const api = await callerFor(coordinator.account);
  await expect(api.ideas.addList({ studyId, areaId: area.id, list: "New\nidea 1" })).rejects.toThrow(
    "“idea 1” would be",
  );
  const tooMany = Array.from({ length: 2000 }, (_, index) => `Extra ${index}`).join("\n");
  await expect(api.ideas.addList({ studyId, areaId: area.id, list: tooMany })).rejects.toThrow("at most 2,000 ideas");
  expect(await api.ideas.addList({ studyId, areaId: area.id, list: "New\nNewer" })).toMatchObject([
    { number: 2 },
    { number: 3 },
  ]);
});

test("a rated idea can be retired but not deleted, and a closed round keeps its ideas", async () => {
  const study = await buildStudy();
  const { studyId, ideas } = study;
  const api = await callerFor(study.coordinator.account);
  await rate(study, 0, [
    [1, 2, 3],
    [4, 5, 6],
  ]);
  await expect(api.ideas.delete({ studyId, ideaId: ideas[0].id })).rejects.toThrow("can only be retired");
  await api.ideas.retire({ studyId, ideaId: ideas[0].id });
  await api.ideas.delete({ studyId, ideaId: ideas[2].id });
  const scenarioId = await closeAndAnalyse(study);

  await api.ideas.restore({ studyId, ideaId: ideas[0].id });
  await api.ideas.retire({ studyId, ideaId: ideas[1].id });
  expect(await db.roundIdea.findMany({ where: { roundId: study.roundId } })).toMatchObject([{ ideaId: ideas[1].id }]);
  expect(await db.analysis.findFirst({ where: { scenarioId } })).toMatchObject({ output: { ideas: [{ id: "2" }] } });
  expect(await db.ratingEvent.count({ where: { ideaId: ideas[0].id } })).toBe(3);
});

test("proposals are taken only while open, and can be accepted, merged and declined", async () => {
  const { studyId, area, coordinator, experts, roundId } = await buildStudy({ ideas: 1, open: false });
  const [api, expert, other] = await Promise.all([coordinator, ...experts].map(({ account }) => callerFor(account)));
  const propose = (title: string) => expert.proposals.propose({ studyId, areaId: area.id, title });
  await expect(propose("Early")).rejects.toThrow("not taking proposals");

  await api.proposals.setOpen({ studyId, open: true });
  for (const title of ["A", "A", "B", "C"]) await propose(title);
  const [a, b, c] = await db.proposal.findMany({ where: { studyId }, orderBy: { title: "asc" } });
  await expect(other.proposals.withdraw({ studyId, proposalId: a.id })).rejects.toMatchObject({ code: "NOT_FOUND" });

  await api.proposals.accept({ studyId, proposalId: a.id, areaId: area.id, title: "A, edited" });
  const idea = await db.idea.findFirstOrThrow({ where: { studyId, number: 2, rounds: { some: { roundId } } } });
  await api.proposals.merge({ studyId, proposalId: b.id, ideaId: idea.id, title: "A and B" });
  await api.proposals.decline({ studyId, proposalId: c.id });
  await expect(api.proposals.decline({ studyId, proposalId: a.id })).rejects.toThrow("already been decided");
  expect(
    await db.proposal.findMany({ where: { studyId }, orderBy: { title: "asc" }, include: { idea: true } }),
  ).toMatchObject([
    { status: "accepted", idea: { title: "A and B" } },
    { status: "merged", idea: { title: "A and B" } },
    { status: "declined", idea: null },
  ]);
});
