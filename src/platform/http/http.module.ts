import { Module } from '@nestjs/common';
import { APP_FILTER, APP_PIPE } from '@nestjs/core';
import { JsonBodyPipe } from './body.js';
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
    { provide: APP_PIPE, useClass: JsonBodyPipe },
    { provide: APP_PIPE, useValue: new DtoPipe() },
  ],
})
export class HttpModule {}
