-- AlterTable
ALTER TABLE "Comment" ADD COLUMN     "saveId" UUID NOT NULL DEFAULT gen_random_uuid();

-- AlterTable
ALTER TABLE "RoundIdea" ADD COLUMN     "asked" BOOLEAN NOT NULL DEFAULT true;

-- CreateTable
CREATE TABLE "Reminder" (
    "id" UUID NOT NULL DEFAULT gen_random_uuid(),
    "roundId" UUID NOT NULL,
    "note" TEXT NOT NULL,
    "dueAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "recipients" INTEGER,

    CONSTRAINT "Reminder_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "Reminder_roundId_idx" ON "Reminder"("roundId");

-- AddForeignKey
ALTER TABLE "Reminder" ADD CONSTRAINT "Reminder_roundId_fkey" FOREIGN KEY ("roundId") REFERENCES "Round"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- Saving is one statement, because it is the one hot path.

-- Takes the locks in the order that admit_rating_event does, but refuses nothing: a repeated save is still
-- acknowledged after the close. False when the round or the idea is another study's.
CREATE FUNCTION line_up_save(member_id uuid, round_id uuid, idea_id uuid) RETURNS boolean LANGUAGE plpgsql AS $$
BEGIN
  PERFORM pg_advisory_xact_lock_shared(round_lock_key(round_id));
  PERFORM FROM "Member" m
  JOIN "Round" r ON r.id = round_id AND r."studyId" = m."studyId"
  JOIN "Idea" i ON i.id = idea_id AND i."studyId" = m."studyId"
  WHERE m.id = member_id
  FOR NO KEY UPDATE OF m;
  RETURN FOUND;
END $$;

-- What each round asks of each of its study's present experts.
CREATE VIEW "Assignment" AS
SELECT ri."roundId", m.id AS "memberId", i.id AS "ideaId"
FROM "RoundIdea" ri
JOIN "Idea" i ON i.id = ri."ideaId"
JOIN "Member" m ON m."studyId" = i."studyId" AND m.role = 'expert' AND m."removedAt" IS NULL
WHERE ri.asked
  AND (m."allAreas" OR EXISTS (SELECT FROM "MemberArea" a WHERE a."memberId" = m.id AND a."areaId" = i."areaId"));

CREATE FUNCTION admit_save(member_id uuid, round_id uuid, idea_id uuid) RETURNS void LANGUAGE plpgsql AS $$
DECLARE
  held "Round" := hold_round_open(round_id);
BEGIN
  IF held."usesReadyMeans" THEN PERFORM refuse('round_uses_ready_means'); END IF;
  IF held.deadline <= clock_timestamp() THEN PERFORM refuse('deadline_passed'); END IF;
  PERFORM FROM "Assignment" WHERE "roundId" = round_id AND "memberId" = member_id AND "ideaId" = idea_id;
  IF FOUND THEN RETURN; END IF;
  PERFORM FROM "RoundIdea" WHERE "roundId" = round_id AND "ideaId" = idea_id AND asked;
  PERFORM refuse(CASE WHEN FOUND THEN 'area_not_assigned' ELSE 'idea_not_in_round' END);
END $$;

-- A save is stale unless it replaces what its sender last saw (base_revision) or one of the sender's own saves whose
-- reply never came (replaces). Returns the rating that now stands, or no row for another study's ids.
CREATE FUNCTION save_rating(
  member_id uuid, round_id uuid, idea_id uuid, save_id uuid, base_revision int, replaces uuid[],
  criterion_id uuid, new_answer "Answer", new_value int
) RETURNS TABLE (stale boolean, revision int, answer "Answer", value smallint, source "RatingSource")
LANGUAGE plpgsql AS $$
DECLARE
  standing "RatingEvent";
  earlier "RatingEvent";
BEGIN
  IF NOT line_up_save(member_id, round_id, idea_id) THEN RETURN; END IF;
  PERFORM FROM "Criterion" c JOIN "Round" r USING ("studyId") WHERE c.id = criterion_id AND r.id = round_id;
  IF NOT FOUND THEN RETURN; END IF;

  SELECT * INTO standing FROM "RatingEvent" e
  WHERE "roundId" = round_id AND "memberId" = member_id AND "ideaId" = idea_id AND "criterionId" = criterion_id
  ORDER BY e.revision DESC LIMIT 1;
  SELECT * INTO earlier FROM "RatingEvent" WHERE "memberId" = member_id AND "saveId" = save_id;

  IF FOUND THEN
    IF (earlier."roundId", earlier."ideaId", earlier."criterionId", earlier.answer, earlier.value)
      IS DISTINCT FROM (round_id, idea_id, criterion_id, new_answer, new_value)
    THEN PERFORM refuse('save_id_reused'); END IF;
    stale := false;
  ELSE
    PERFORM admit_save(member_id, round_id, idea_id);
    stale := coalesce(standing.revision <> base_revision AND standing."saveId" <> ALL (replaces), false);
    IF NOT stale THEN
      INSERT INTO "RatingEvent" ("roundId", "memberId", "ideaId", "criterionId", answer, value, "saveId")
      VALUES (round_id, member_id, idea_id, criterion_id, new_answer, new_value, save_id)
      RETURNING * INTO standing;
    END IF;
  END IF;
  RETURN QUERY SELECT stale, standing.revision, standing.answer, standing.value, standing.source;
END $$;

-- The same for a comment. Only its latest text is kept, and an emptied one keeps its row for the revision.
CREATE FUNCTION save_comment(
  member_id uuid, round_id uuid, idea_id uuid, save_id uuid, base_revision int, replaces uuid[], new_text text
) RETURNS TABLE (stale boolean, revision int, text text) LANGUAGE plpgsql AS $$
DECLARE
  standing "Comment";
BEGIN
  IF NOT line_up_save(member_id, round_id, idea_id) THEN RETURN; END IF;
  SELECT * INTO standing FROM "Comment" WHERE "roundId" = round_id AND "memberId" = member_id AND "ideaId" = idea_id;

  IF standing."saveId" = save_id THEN
    IF standing.text <> new_text THEN PERFORM refuse('save_id_reused'); END IF;
    stale := false;
  ELSE
    PERFORM admit_save(member_id, round_id, idea_id);
    stale := coalesce(standing.revision <> base_revision AND standing."saveId" <> ALL (replaces), false);
    IF NOT stale THEN
      INSERT INTO "Comment" AS c ("roundId", "memberId", "ideaId", text, "saveId")
      VALUES (round_id, member_id, idea_id, new_text, save_id)
      ON CONFLICT ("roundId", "memberId", "ideaId")
      DO UPDATE SET text = new_text, "saveId" = save_id, revision = c.revision + 1, "updatedAt" = now()
      RETURNING * INTO standing;
    END IF;
  END IF;
  RETURN QUERY SELECT stale, standing.revision, standing.text;
END $$;

-- For each round and each of its study's ideas, the latest closed round before it that asked experts about the idea.
CREATE VIEW "EarlierRound" AS
SELECT DISTINCT ON (r.id, ri."ideaId") r.id AS "roundId", ri."ideaId", e.id AS "earlierRoundId", e.number AS "earlierNumber"
FROM "Round" r
JOIN "Round" e ON e."studyId" = r."studyId" AND e.number < r.number AND e.status >= 'closed' AND NOT e."usesReadyMeans"
JOIN "RoundIdea" ri ON ri."roundId" = e.id
ORDER BY r.id, ri."ideaId", e.number DESC;
