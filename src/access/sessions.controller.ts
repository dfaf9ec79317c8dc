import { Body, Controller, Post, Query, UseGuards } from '@nestjs/common';
import { ApiBody, ApiOkResponse, ApiTags } from '@nestjs/swagger';
import { invalidRequest } from '../platform/common/app-error.js';
import { type Caller, ROLES } from '../platform/common/caller.js';
import { Access } from '../platform/http/access.decorator.js';
import { CurrentCaller } from '../platform/http/caller.decorator.js';
import { BODY_ERRORS, Operation } from '../platform/http/operation.decorator.js';
import { NoQuery } from '../platform/http/queries.js';
import { SessionsService } from './sessions.service.js';
import { StaffEnabledGuard } from './staff-enabled.guard.js';
import { SessionDto, SignInDto } from './staff.dto.js';

const THE_SESSION = {
  description: 'It ends after 15 minutes unless it is renewed, and after 12 hours at the latest.',
  type: SessionDto,
};

@ApiTags('Staff')
@Controller('api/v1/Sessions')
@UseGuards(StaffEnabledGuard)
export class SessionsController {
  constructor(private readonly sessions: SessionsService) {}

  @Post()
  @Access(['anyone'])
  @Operation('Sign in, and perhaps choose a password', [
    'PASSWORD_CHANGE_NEEDED',
    'TOO_MANY_ATTEMPTS',
    ...BODY_ERRORS,
  ])
  @ApiOkResponse(THE_SESSION)
  @ApiBody({
    type: SignInDto,
    examples: {
      usual: { value: { id: 'clerk-1', password: 'YOUR PASSWORD' } },
      first: {
        value: { id: 'clerk-1', password: 'TEMPORARY PASSWORD', newPassword: 'YOUR PASSWORD' },
      },
    },
  })
  signIn(@Query() _query: NoQuery, @Body() sent: SignInDto): Promise<SessionDto> {
    return this.sessions.signIn(sent);
  }

  @Post('Renew')
  @Access(ROLES, 'nothing')
  @Operation('Renew this session')
  @ApiOkResponse(THE_SESSION)
  renewSession(@Query() _query: NoQuery, @CurrentCaller() caller: Caller): Promise<SessionDto> {
    return this.sessions.renew(tokenOf(caller));
  }

  @Post('End')
  @Access(ROLES, 'nothing')
  @Operation('Sign out')
  @ApiOkResponse({
    description: 'The token has stopped working.',
    schema: { type: 'object', example: {} },
  })
  async endSession(@Query() _query: NoQuery, @CurrentCaller() caller: Caller): Promise<object> {
    await this.sessions.end(tokenOf(caller));
    return {};
  }
}

function tokenOf({ session, role }: Caller): string {
  if (!session) throw invalidRequest(`The ${role} key has no session.`);
  return session.token;
}
