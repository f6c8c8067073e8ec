-- The key that signs cookies when NEXTAUTH_SECRET is unset. It is in the database so that all web processes share it,
-- and in a schema of its own so that it stays out of the Prisma client and out of backups.
CREATE SCHEMA installation;
CREATE TABLE installation.secret (value text NOT NULL);
INSERT INTO installation.secret VALUES (gen_random_uuid()::text || gen_random_uuid()::text || gen_random_uuid()::text);
