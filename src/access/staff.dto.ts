import { applyDecorators } from '@nestjs/common';
import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import { IsIn, IsOptional, IsString, Matches, ValidateIf } from 'class-validator';
import { type Role, ROLES } from '../platform/common/caller.js';
import {
  BooleanField,
  IsSingleLine,
  ParseWith,
  Satisfies,
  toLowerCase,
} from '../platform/http/fields.js';
import { PageType } from '../platform/http/paging.js';
import { LimitField } from '../platform/http/queries.js';
import { parseId } from '../platform/http/request-fields.js';
import type { StaffMember } from './staff-member.entity.js';

export const STAFF_ID = /^(?!(operator|kiosk)$)[a-z0-9._@-]{1,64}$/;
/** Bounds the `IN (...)` list in each query that is limited to a person's stores. */
const MAX_STORES = 100;

const NAME = { maxLength: 200, example: 'Evening clerk' };
const ROLE = { enum: ROLES, enumName: 'Role', example: 'clerk' };
const STORES = {
  type: String,
  isArray: true,
  nullable: true,
  description: 'Null for all.',
  example: ['main-street'],
};

const IsStaffId = (): PropertyDecorator =>
  applyDecorators(
    ParseWith(toLowerCase),
    Matches(STAFF_ID, {
      message:
        '$property must be 1 to 64 of a-z, 0-9, ., _, - and @, and neither operator nor kiosk',
    }),
  );

function isStoreList(sent: unknown): boolean {
  return Array.isArray(sent) && sent.length > 0 && sent.length <= MAX_STORES && sent.every(parseId);
}

export class StaffPath {
  @ApiProperty({ description: "The person's id, in any letter case.", example: 'clerk-1' })
  @IsStaffId()
  id!: string;
}

export class StaffQuery {
  @ApiPropertyOptional({ description: 'The `next` of the page before.' })
  @IsOptional()
  @IsStaffId()
  after?: string;

  @LimitField()
  limit: number = 100;
}

export class PersonSettingsDto {
  @ApiProperty(NAME)
  @IsSingleLine()
  @Matches(/\S/, { message: 'name is required' })
  name!: string;

  @ApiProperty(ROLE)
  @ParseWith(toLowerCase)
  @IsIn(ROLES)
  role!: Role;

  @ApiProperty(STORES)
  @ValidateIf((_, sent) => sent !== null)
  @Satisfies(isStoreList, `stores must be a list of 1 to ${MAX_STORES} store ids, or null for all`)
  stores!: string[] | null;

  @ApiPropertyOptional({ type: Boolean, description: 'Left out, it stays as it is.' })
  @BooleanField()
  disabled?: boolean | null;
}

export class PersonDto {
  @ApiProperty({ example: 'clerk-1' })
  id!: string;

  @ApiProperty(NAME)
  name!: string;

  @ApiProperty(ROLE)
  role!: Role;

  @ApiProperty(STORES)
  stores!: string[] | null;

  @ApiProperty({ example: false })
  disabled!: boolean;
}

export class StaffPageDto extends PageType('staff', PersonDto, 'string') {}

export class TemporaryPasswordDto {
  @ApiProperty({ description: 'Shown only this once, and good for 24 hours.', example: 'SECRET' })
  password!: string;
}

export class AuditorKeyDto {
  @ApiProperty({ description: 'Shown only this once.', example: 'auditor_SECRET' })
  key!: string;
}

export class SignInDto {
  @ApiProperty({ example: 'clerk-1' })
  @ParseWith((sent) => (typeof sent === 'string' ? sent.trim().toLowerCase() : sent))
  @IsString({ message: 'id is required, as text' })
  id!: string;

  @ApiProperty({ format: 'password', example: 'SECRET' })
  @IsString({ message: 'password is required, as text' })
  password!: string;

  @ApiPropertyOptional({
    type: String,
    format: 'password',
    nullable: true,
    description: 'Replaces it: 12 to 128 characters, and neither a common password nor the id.',
  })
  @IsOptional()
  @IsString({ message: 'newPassword must be text' })
  newPassword?: string | null;
}

export class SessionDto {
  @ApiProperty({ description: 'To be sent as a Bearer key.', example: 'SECRET' })
  token!: string;

  @ApiProperty({ format: 'date-time', example: '2026-12-18T09:45:00.000Z' })
  expiresAt!: string;

  @ApiProperty({ type: PersonDto })
  staff!: PersonDto;
}

export function toPersonDto({ id, name, role, stores, isDisabled }: StaffMember): PersonDto {
  return { id, name, role, stores, disabled: isDisabled };
}
