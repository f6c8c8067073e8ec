-- CreateTable
CREATE TABLE "PanelCheck" (
    "analysisId" UUID NOT NULL,
    "status" "WorkStatus" NOT NULL DEFAULT 'queued',
    "progress" DOUBLE PRECISION NOT NULL DEFAULT 0,
    "output" JSONB,
    "memberIds" UUID[],

    CONSTRAINT "PanelCheck_pkey" PRIMARY KEY ("analysisId")
);

-- AddForeignKey
ALTER TABLE "PanelCheck" ADD CONSTRAINT "PanelCheck_analysisId_fkey" FOREIGN KEY ("analysisId") REFERENCES "Analysis"("id") ON DELETE CASCADE ON UPDATE CASCADE;
