-- The rules that Postgres itself keeps, whichever program writes to it.
-- A refusal has SQLSTATE AH001, and its message is a stable code that the app puts into words.

ALTER TABLE "Account" ADD CONSTRAINT "Account_email_normal" CHECK (email = lower(email) AND email !~ '\s');
ALTER TABLE "Member" ADD CONSTRAINT "Member_email_normal" CHECK (email = lower(email) AND email !~ '\s');
ALTER TABLE "Criterion" ADD CONSTRAINT "Criterion_scale" CHECK (min < max);
ALTER TABLE "RatingEvent"
  ADD CONSTRAINT "RatingEvent_value" CHECK ((answer = 'number') = (value IS NOT NULL)),
  ADD CONSTRAINT "RatingEvent_import" CHECK ((source = 'imported') = ("importId" IS NOT NULL));
CREATE UNIQUE INDEX "Round_one_unfinished" ON "Round" ("studyId") WHERE status IN ('draft', 'open');

CREATE FUNCTION refuse(code text) RETURNS void LANGUAGE plpgsql AS $$
BEGIN
  RAISE EXCEPTION USING ERRCODE = 'AH001', MESSAGE = code;
END $$;

-- ---------- Append-only tables ----------

CREATE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  PERFORM refuse('append_only');
  RETURN NULL;
END $$;

CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "RatingEvent" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "StudyEvent" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "Publication" EXECUTE FUNCTION refuse_change();

-- ---------- Hash chains ----------

-- The fields are joined by "|", with nothing for a null. Only the last one may itself contain a "|".
CREATE FUNCTION chain_hash(previous text, moment timestamptz, VARIADIC fields text[]) RETURNS text
LANGUAGE sql STABLE AS $$
  SELECT encode(sha256(convert_to(array_to_string(
    ARRAY[previous, to_char(moment AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"')] || fields, '|', ''
  ), 'UTF8')), 'hex')
$$;

CREATE FUNCTION chain_study_event() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  head record;
BEGIN
  PERFORM FROM "Study" WHERE id = NEW."studyId" FOR NO KEY UPDATE;
  SELECT sequence, hash INTO head FROM "StudyEvent" WHERE "studyId" = NEW."studyId" ORDER BY sequence DESC LIMIT 1;
  NEW.sequence := coalesce(head.sequence, 0) + 1;
  NEW."createdAt" := date_trunc('milliseconds', clock_timestamp());
  NEW.hash := chain_hash(head.hash, NEW."createdAt",
    NEW."studyId"::text, NEW.sequence::text, NEW.kind, NEW."actorId"::text, NEW.data);
  RETURN NEW;
END $$;

CREATE TRIGGER chain BEFORE INSERT ON "StudyEvent" FOR EACH ROW EXECUTE FUNCTION chain_study_event();

-- ---------- Rounds ----------

-- Saves share this lock, and changing the round takes it alone. So closing waits for every save under way, and every
-- later save sees the round closed. Unlike a row lock it queues fairly: a stream of saves cannot hold off the close.
CREATE FUNCTION round_lock_key(round_id uuid) RETURNS bigint LANGUAGE sql IMMUTABLE AS $$
  SELECT hashtextextended(round_id::text, 0)
$$;

-- Returns the round, which then stays open until the caller's transaction ends.
CREATE FUNCTION hold_round_open(round_id uuid) RETURNS "Round" LANGUAGE plpgsql AS $$
DECLARE
  held "Round";
BEGIN
  PERFORM pg_advisory_xact_lock_shared(round_lock_key(round_id));
  SELECT * INTO held FROM "Round" WHERE id = round_id;
  IF held.status IS NULL OR held.status = 'draft' THEN PERFORM refuse('round_not_open'); END IF;
  IF held.status <> 'open' THEN PERFORM refuse('round_closed'); END IF;
  RETURN held;
END $$;

CREATE FUNCTION guard_round() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF TG_OP = 'DELETE' THEN
    IF OLD.status <> 'draft' THEN PERFORM refuse('round_is_final'); END IF;
    RETURN OLD;
  END IF;
  PERFORM pg_advisory_xact_lock(round_lock_key(OLD.id));
  IF NEW.status <> OLD.status AND (OLD.status::text, NEW.status::text)
    NOT IN (('draft', 'open'), ('open', 'closed'), ('closed', 'published'))
  THEN PERFORM refuse('round_is_final'); END IF;
  IF OLD.status >= 'closed' AND to_jsonb(NEW) - 'status' <> to_jsonb(OLD) - 'status'
  THEN PERFORM refuse('round_is_final'); END IF;
  IF NEW."usesReadyMeans" AND NOT OLD."usesReadyMeans" AND EXISTS (SELECT FROM "RatingEvent" WHERE "roundId" = OLD.id)
  THEN PERFORM refuse('round_has_ratings'); END IF;

  IF OLD.status = 'draft' AND NEW.status = 'open' THEN NEW."openedAt" := clock_timestamp(); END IF;
  IF OLD.status = 'open' AND NEW.status = 'closed' THEN NEW."closedAt" := clock_timestamp(); END IF;
  RETURN NEW;
END $$;

CREATE TRIGGER guard BEFORE UPDATE OR DELETE ON "Round" FOR EACH ROW EXECUTE FUNCTION guard_round();

CREATE FUNCTION guard_round_content() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF EXISTS (SELECT FROM "Round" WHERE id IN (OLD."roundId", NEW."roundId") AND status >= 'closed')
  THEN PERFORM refuse('round_is_final'); END IF;
  RETURN coalesce(NEW, OLD);
END $$;

CREATE TRIGGER guard BEFORE INSERT OR UPDATE OR DELETE ON "RoundIdea" FOR EACH ROW EXECUTE FUNCTION guard_round_content();
CREATE TRIGGER guard BEFORE INSERT OR UPDATE OR DELETE ON "ReadyMean" FOR EACH ROW EXECUTE FUNCTION guard_round_content();

CREATE FUNCTION guard_criterion() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF EXISTS (SELECT FROM "Round" WHERE "studyId" IN (OLD."studyId", NEW."studyId") AND status <> 'draft')
  THEN PERFORM refuse('criteria_frozen'); END IF;
  RETURN coalesce(NEW, OLD);
END $$;

CREATE TRIGGER guard BEFORE INSERT OR UPDATE OR DELETE ON "Criterion" FOR EACH ROW EXECUTE FUNCTION guard_criterion();

-- ---------- Ratings ----------

CREATE FUNCTION admit_rating_event() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  held "Round" := hold_round_open(NEW."roundId");
  head record;
BEGIN
  IF held."usesReadyMeans" THEN PERFORM refuse('round_uses_ready_means'); END IF;
  -- The deadline is the experts'. Ratings given on paper in time may be imported after it.
  IF NEW.source = 'expert' AND held.deadline <= clock_timestamp() THEN PERFORM refuse('deadline_passed'); END IF;

  -- Locking the member puts one expert's saves in a line, and nobody else's.
  PERFORM FROM "Member"
  WHERE id = NEW."memberId" AND "studyId" = held."studyId" AND role = 'expert' AND "removedAt" IS NULL
  FOR NO KEY UPDATE;
  IF NOT FOUND THEN PERFORM refuse('not_an_expert'); END IF;
  PERFORM FROM "RoundIdea" WHERE "roundId" = NEW."roundId" AND "ideaId" = NEW."ideaId";
  IF NOT FOUND THEN PERFORM refuse('idea_not_in_round'); END IF;
  PERFORM FROM "Criterion"
  WHERE id = NEW."criterionId" AND "studyId" = held."studyId" AND (NEW.value IS NULL OR NEW.value BETWEEN min AND max);
  IF NOT FOUND THEN PERFORM refuse('off_the_scale'); END IF;

  SELECT coalesce(max(revision), 0) + 1 INTO NEW.revision FROM "RatingEvent"
  WHERE "roundId" = NEW."roundId" AND "memberId" = NEW."memberId"
    AND "ideaId" = NEW."ideaId" AND "criterionId" = NEW."criterionId";
  SELECT sequence, hash INTO head FROM "RatingEvent"
  WHERE "roundId" = NEW."roundId" AND "memberId" = NEW."memberId" ORDER BY sequence DESC LIMIT 1;
  NEW.sequence := coalesce(head.sequence, 0) + 1;
  NEW."createdAt" := date_trunc('milliseconds', clock_timestamp());
  NEW.hash := chain_hash(head.hash, NEW."createdAt",
    NEW."roundId"::text, NEW."memberId"::text, NEW.sequence::text, NEW."ideaId"::text, NEW."criterionId"::text,
    NEW.answer::text, NEW.value::text, NEW.source::text, NEW."importId"::text, NEW."saveId"::text);
  RETURN NEW;
END $$;

CREATE TRIGGER admit BEFORE INSERT ON "RatingEvent" FOR EACH ROW EXECUTE FUNCTION admit_rating_event();

-- Each expert's latest event on each idea and criterion. A withdrawn one means "not yet given".
CREATE VIEW "CurrentRating" AS
SELECT DISTINCT ON ("roundId", "memberId", "ideaId", "criterionId") *
FROM "RatingEvent"
ORDER BY "roundId" DESC, "memberId" DESC, "ideaId" DESC, "criterionId" DESC, revision DESC;

-- ---------- Analyses ----------

CREATE FUNCTION guard_analysis() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF TG_OP = 'UPDATE' AND OLD.status = 'done' THEN PERFORM refuse('analysis_is_final'); END IF;
  IF EXISTS (SELECT FROM "Publication" WHERE "scenarioId" IN (OLD."scenarioId", NEW."scenarioId"))
  THEN PERFORM refuse('analysis_is_final'); END IF;
  RETURN coalesce(NEW, OLD);
END $$;

CREATE TRIGGER guard BEFORE INSERT OR UPDATE OR DELETE ON "Analysis" FOR EACH ROW EXECUTE FUNCTION guard_analysis();
CREATE TRIGGER keep BEFORE TRUNCATE ON "Analysis" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER guard BEFORE UPDATE OF "roundId", "groupId", assumptions ON "Scenario" EXECUTE FUNCTION refuse_change();
