-- CreateTable
CREATE TABLE "Verification" (
    "memberId" UUID NOT NULL,
    "fingerprint" TEXT,
    "report" JSONB,
    "finishedAt" TIMESTAMPTZ(3),

    CONSTRAINT "Verification_pkey" PRIMARY KEY ("memberId")
);

-- AddForeignKey
ALTER TABLE "Verification" ADD CONSTRAINT "Verification_memberId_fkey" FOREIGN KEY ("memberId") REFERENCES "Member"("id") ON DELETE CASCADE ON UPDATE CASCADE;
