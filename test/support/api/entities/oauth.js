import { z } from "zod";
import { count, id, text, url } from "./values.js";

export const Application = z.object({
  id,
  name: text,
  website: text.nullable(),
  scopes: z.array(text),
  redirect_uri: text,
  redirect_uris: z.array(text),
  vapid_key: text,
});

export const CredentialApplication = Application.extend({
  client_id: text,
  client_secret: text,
  client_secret_expires_at: count,
});

export const Token = z.object({
  access_token: text,
  token_type: z.literal("Bearer"),
  scope: text,
  created_at: z.int().positive(),
});

export const OAuthMetadata = z.object({
  issuer: url,
  authorization_endpoint: url,
  token_endpoint: url,
  revocation_endpoint: url,
  app_registration_endpoint: url,
  scopes_supported: z.array(text),
  grant_types_supported: z.array(text),
  code_challenge_methods_supported: z.array(text),
});
