-- Every look-up in a save has an index made for it. A new round is in no statistics yet, so the planner would take it
-- for empty, plan each look-up anew for every row, and often scan. These settings last only while the function runs.
ALTER FUNCTION admit_rating_event SET plan_cache_mode = force_generic_plan SET enable_seqscan = off SET jit = off;
ALTER FUNCTION save_rating SET plan_cache_mode = force_generic_plan SET enable_seqscan = off SET jit = off;
