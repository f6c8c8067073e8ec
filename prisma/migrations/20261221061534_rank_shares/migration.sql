-- AlterTable
ALTER TABLE "Analysis" ADD COLUMN     "rankShares" JSON;
