import { RequestMethod } from '@nestjs/common';
import { METHOD_METADATA, PATH_METADATA } from '@nestjs/common/constants.js';
import { ModulesContainer } from '@nestjs/core';

/** "METHOD /path" of every handler in the application, whether or not OpenAPI lists it. */
export function routesOf(app): string[] {
  const controllers = [...app.get(ModulesContainer).values()].flatMap((module) => [
    ...module.controllers.keys(),
  ]);
  return controllers.flatMap((controller) =>
    Object.getOwnPropertyNames(controller.prototype)
      .map((name) => controller.prototype[name])
      .filter((handler) => Reflect.hasMetadata(METHOD_METADATA, handler))
      .map((handler) => {
        const parts = [controller, handler].flatMap((owner) =>
          Reflect.getMetadata(PATH_METADATA, owner).split('/'),
        );
        return `${RequestMethod[Reflect.getMetadata(METHOD_METADATA, handler)]} /${parts.filter(Boolean).join('/')}`;
      }),
  );
}
