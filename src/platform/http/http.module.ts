import { Module } from '@nestjs/common';
import { APP_FILTER, APP_PIPE } from '@nestjs/core';
import { ClientErrorHandler } from './client-error.handler.js';
import { DtoPipe } from './dto.pipe.js';
import { ProblemFilter } from './problem.filter.js';
import { RequestHooks } from './request-hooks.js';
import { StreamedReplies } from './streamed-replies.js';

@Module({
  providers: [
    ProblemFilter,
    ClientErrorHandler,
    RequestHooks,
    StreamedReplies,
    { provide: APP_FILTER, useExisting: ProblemFilter },
    { provide: APP_PIPE, useClass: DtoPipe },
  ],
})
export class HttpModule {}
