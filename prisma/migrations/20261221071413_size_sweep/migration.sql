-- CreateTable
CREATE TABLE "SizeSweep" (
    "analysisId" UUID NOT NULL,
    "status" "WorkStatus" NOT NULL DEFAULT 'queued',
    "progress" DOUBLE PRECISION NOT NULL DEFAULT 0,
    "output" JSON,

    CONSTRAINT "SizeSweep_pkey" PRIMARY KEY ("analysisId")
);

-- AddForeignKey
ALTER TABLE "SizeSweep" ADD CONSTRAINT "SizeSweep_analysisId_fkey" FOREIGN KEY ("analysisId") REFERENCES "Analysis"("id") ON DELETE CASCADE ON UPDATE CASCADE;
