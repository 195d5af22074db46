import { Injectable, Logger } from '@nestjs/common';
import { Cron, CronExpression } from '@nestjs/schedule';

/** Knows nothing of Kaal. */
@Injectable()
export class Renewals {
  private readonly logger = new Logger(Renewals.name);

  @Cron(CronExpression.EVERY_SECOND)
  check(): void {
    this.logger.log(`checked for renewals at ${new Date().toISOString()}`);
  }
}
