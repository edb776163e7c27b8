# OpenAPI with one shorthand: each status in x-errors is served as a response that refers to Error<status>.
# The list at the top level holds for every operation.
openapi: '3.1.0'

info:
  title: Portero
  version: '1'
  description: 'Accounts, sessions and their administration. Errors are problem details with a stable code.'
tags:
  - {name: Registration}
  - {name: Sessions}
  - {name: Profile}
  - {name: Passwords}
  - {name: Second factor}
  - {name: Key files}
  - {name: Providers}
  - {name: API keys and devices}
  - {name: Authorizations}
  - {name: Verification}
  - {name: Administration}
x-errors: [400, 413, 500, 503]

paths:
  /v1/accounts:
    post:
      operationId: register
      tags: [Registration]
      summary: Register and be mailed a verification link
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [email, password, name]
              properties:
                email: {$ref: '#/components/schemas/Email'}
                password: {$ref: '#/components/schemas/NewPassword'}
                name: {$ref: '#/components/schemas/Name'}
                code_challenge: {$ref: '#/components/schemas/LinkChallenge'}
                captcha: {$ref: '#/components/schemas/Captcha'}
      responses: {'202': {description: Accepted}}
      x-errors: [403, 422, 429]
  /v1/accounts/verify:
    post:
      operationId: verifyEmail
      tags: [Registration]
      summary: Verify the address with the mailed token
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [token]
              properties:
                token: {$ref: '#/components/schemas/Secret'}
                code_verifier: {$ref: '#/components/schemas/LinkVerifier'}
                password: {$ref: '#/components/schemas/LinkPassword'}
      responses: {'204': {description: Done}}
      x-errors: [422, 429]
  /v1/accounts/claim:
    post:
      operationId: claimAccount
      tags: [Registration]
      summary: Verify the address and choose the password, after password_required
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [token, password]
              properties:
                token: {$ref: '#/components/schemas/Secret'}
                password: {$ref: '#/components/schemas/NewPassword'}
                name: {$ref: '#/components/schemas/Name'}
      responses: {'204': {description: Done}}
      x-errors: [422, 429]
  /v1/accounts/resend-verification:
    post:
      operationId: resendVerification
      tags: [Registration]
      summary: Mail a new verification link
      security: []
      requestBody: {$ref: '#/components/requestBodies/Address'}
      responses: {'202': {description: Accepted}}
      x-errors: [403, 422, 429]
  /v1/accounts/accept-invitation:
    post:
      operationId: acceptInvitation
      tags: [Registration]
      summary: Accept an invitation and set the password
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [token, password]
              properties: {token: {$ref: '#/components/schemas/Secret'}, password: {$ref: '#/components/schemas/NewPassword'}}
      responses: {'204': {description: Done}}
      x-errors: [422, 429]
  /v1/sessions:
    post:
      operationId: signIn
      tags: [Sessions]
      summary: Sign in with a password
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [email, password]
              properties:
                email: {$ref: '#/components/schemas/Email'}
                password: {$ref: '#/components/schemas/Password'}
                device_token: {$ref: '#/components/schemas/DeviceToken'}
      responses:
        '200':
          description: A second step is needed
          content: {application/json: {schema: {$ref: '#/components/schemas/Challenge'}}}
        '201': {description: Created, content: {application/json: {schema: {$ref: '#/components/schemas/Tokens'}}}}
      x-errors: [401, 403, 422, 429]
    get:
      operationId: listSessions
      tags: [Sessions]
      summary: List the caller's open sessions
      security: [{bearer: []}]
      parameters: [{$ref: '#/components/parameters/cursor'}, {$ref: '#/components/parameters/optional_limit'}]
      responses: {'200': {description: Done, content: {application/json: {schema: {$ref: '#/components/schemas/Sessions'}}}}}
      x-errors: [401, 422]
  /v1/sessions/challenge:
    post:
      operationId: answerChallenge
      tags: [Sessions]
      summary: Finish a sign-in with the second factor
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [challenge, method]
              properties:
                challenge: {$ref: '#/components/schemas/Secret'}
                method: {$ref: '#/components/schemas/ChallengeMethod'}
                trust_device: {type: boolean, description: Ask for a device_token}
                code: {$ref: '#/components/schemas/Code'}
                credential: {$ref: '#/components/schemas/WebAuthnCredential'}
      responses: {'201': {description: Created, content: {application/json: {schema: {$ref: '#/components/schemas/Tokens'}}}}}
      x-errors: [401, 403, 422, 429]
  /v1/sessions/key-file:
    post:
      operationId: signInWithKeyFile
      tags: [Sessions]
      summary: Sign in with a key file
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [email, key]
              properties: {email: {$ref: '#/components/schemas/Email'}, key: {$ref: '#/components/schemas/Secret'}}
      responses: {'201': {description: Created, content: {application/json: {schema: {$ref: '#/components/schemas/Tokens'}}}}}
      x-errors: [401, 403, 422, 429]
  /v1/sessions/refresh:
    post:
      operationId: refreshSession
      tags: [Sessions]
      summary: Trade a refresh token for the next pair of tokens
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema: {type: object, required: [refresh_token], properties: {refresh_token: {$ref: '#/components/schemas/Secret'}}}
      responses: {'200': {description: Done, content: {application/json: {schema: {$ref: '#/components/schemas/Tokens'}}}}}
      x-errors: [401, 422]
  /v1/sessions/current:
    delete:
      operationId: signOut
      tags: [Sessions]
      summary: End this session
      security: [{bearer: []}]
      responses: {'204': {description: Done}}
      x-errors: [401]
  /v1/sessions/others:
    delete:
      operationId: endOtherSessions
      tags: [Sessions]
      summary: End every other session
      security: [{bearer: []}]
      responses: {'204': {description: Done}}
      x-errors: [401, 403]
  '/v1/sessions/{id}':
    delete:
      operationId: endSession
      tags: [Sessions]
      summary: End one of the caller's sessions
      security: [{bearer: []}]
      parameters: [{$ref: '#/components/parameters/id'}]
      responses: {'204': {description: Done}}
      x-errors: [401, 403, 404]
  /v1/me:
    get:
      operationId: getProfile
      tags: [Profile]
      summary: Show the caller's account
      security: [{bearer: []}]
      responses: {'200': {description: Done, content: {application/json: {schema: {$ref: '#/components/schemas/User'}}}}}
      x-errors: [401]
    patch:
      operationId: editProfile
      tags: [Profile]
      summary: Change the name or the language
      security: [{bearer: []}]
      requestBody:
        required: false
        content:
          application/json:
            schema: {type: object, properties: {name: {type: string}, language: {$ref: '#/components/schemas/Language'}}}
      responses: {'200': {description: Done, content: {application/json: {schema: {$ref: '#/components/schemas/User'}}}}}
      x-errors: [401, 422]
    delete:
      operationId: deleteAccount
      tags: [Profile]
      summary: Delete the caller's account
      security: [{bearer: []}]
      requestBody: {$ref: '#/components/requestBodies/PasswordAgain'}
      responses: {'204': {description: Done}}
      x-errors: [401, 403, 409, 422, 429]
  /v1/me/events:
    get:
      operationId: listOwnEvents
      tags: [Profile]
      summary: List the history of the caller's account
      security: [{bearer: []}]
      parameters: [{$ref: '#/components/parameters/cursor'}, {$ref: '#/components/parameters/limit'}]
      responses: {'200': {description: Done, content: {application/json: {schema: {$ref: '#/components/schemas/Events'}}}}}
      x-errors: [401, 422]
  /v1/me/email:
    post:
      operationId: requestEmailChange
      tags: [Profile]
      summary: Mail a confirmation link to a new address
      security: [{bearer: []}]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [email]
              properties:
                email: {$ref: '#/components/schemas/Email'}
                password: {$ref: '#/components/schemas/PasswordAgain'}
                code_challenge: {$ref: '#/components/schemas/LinkChallenge'}
      responses: {'202': {description: Accepted}}
      x-errors: [401, 403, 422, 429]
  /v1/accounts/confirm-email:
    post:
      operationId: confirmEmailChange
      tags: [Profile]
      summary: Move the account to the new address
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [token]
              properties:
                token: {$ref: '#/components/schemas/Secret'}
                code_verifier: {$ref: '#/components/schemas/LinkVerifier'}
                password: {$ref: '#/components/schemas/LinkPassword'}
      responses: {'204': {description: Done}}
      x-errors: [409, 422, 429]
  /v1/me/password:
    put:
      operationId: changePassword
      tags: [Passwords]
      summary: Change the password
      security: [{bearer: []}]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [new_password]
              properties:
                password: {$ref: '#/components/schemas/PasswordAgain'}
                new_password: {$ref: '#/components/schemas/NewPassword'}
      responses: {'204': {description: Done}}
      x-errors: [401, 403, 422, 429]
  /v1/password-resets:
    post:
      operationId: requestPasswordReset
      tags: [Passwords]
      summary: Mail a reset link
      security: []
      requestBody: {$ref: '#/components/requestBodies/Address'}
      responses: {'202': {description: Accepted}}
      x-errors: [403, 422, 429]
  /v1/password-resets/confirm:
    post:
      operationId: resetPassword
      tags: [Passwords]
      summary: Set a password with the mailed token
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [token, password]
              properties: {token: {$ref: '#/components/schemas/Secret'}, password: {$ref: '#/components/schemas/NewPassword'}}
      responses: {'204': {description: Done}}
      x-errors: [422, 429]
  /v1/me/email-factor:
    put:
      operationId: enableEmailFactor
      tags: [Second factor]
      summary: Turn mailed sign-in codes on
      security: [{bearer: []}]
      requestBody: {$ref: '#/components/requestBodies/PasswordAgain'}
      responses: {'204': {description: Done}}
      x-errors: [401, 403, 422, 429]
    delete:
      operationId: disableEmailFactor
      tags: [Second factor]
      summary: Turn mailed sign-in codes off
      security: [{bearer: []}]
      requestBody: {$ref: '#/components/requestBodies/PasswordAgain'}
      responses: {'204': {description: Done}}
      x-errors: [401, 403, 422, 429]
  /v1/me/key-file:
    post:
      operationId: createKeyFile
      tags: [Key files]
      summary: Make a new key file
      security: [{bearer: []}]
      requestBody: {$ref: '#/components/requestBodies/PasswordAgain'}
      responses:
        '201':
          description: Created
          content:
            application/json:
              schema:
                type: object
                additionalProperties: false
                required: [key, file_name]
                properties: {key: {type: string}, file_name: {type: string}}
      x-errors: [401, 403, 422, 429]
    delete:
      operationId: removeKeyFile
      tags: [Key files]
      summary: Remove the key file
      security: [{bearer: []}]
      requestBody: {$ref: '#/components/requestBodies/PasswordAgain'}
      responses: {'204': {description: Done}}
      x-errors: [401, 403, 422, 429]
  /v1/accounts/mail-key-file:
    post:
      operationId: mailKeyFile
      tags: [Key files]
      summary: Mail a key file to the recovery address
      security: []
      requestBody: {$ref: '#/components/requestBodies/Address'}
      responses: {'202': {description: Accepted}}
      x-errors: [403, 422, 429]
  /v1/accounts/confirm-recovery-email:
    post:
      operationId: confirmRecoveryEmail
      tags: [Key files]
      summary: Let the recovery address get key files again after a reset
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema: {type: object, required: [token], properties: {token: {$ref: '#/components/schemas/Secret'}}}
      responses: {'204': {description: Done}}
      x-errors: [422, 429]
  /v1/me/recovery-email:
    get:
      operationId: getRecoveryEmail
      tags: [Key files]
      summary: Show the recovery address, and whether a reset has suspended it
      security: [{bearer: []}]
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                additionalProperties: false
                required: [email, suspended]
                properties: {email: {type: [string, 'null']}, suspended: {type: boolean}}
      x-errors: [401]
    put:
      operationId: setRecoveryEmail
      tags: [Key files]
      summary: Set the recovery address
      security: [{bearer: []}]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [email]
              properties: {email: {$ref: '#/components/schemas/Email'}, password: {$ref: '#/components/schemas/PasswordAgain'}}
      responses: {'204': {description: Done}}
      x-errors: [401, 403, 422, 429]
    delete:
      operationId: removeRecoveryEmail
      tags: [Key files]
      summary: Remove the recovery address
      security: [{bearer: []}]
      requestBody: {$ref: '#/components/requestBodies/PasswordAgain'}
      responses: {'204': {description: Done}}
      x-errors: [401, 403, 422, 429]
  /v1/check:
    get:
      operationId: checkToken
      tags: [Verification]
      summary: Check a token and name its holder in headers
      description: Takes any method, and ignores the query, the body and any further path.
      security: [{bearer: []}]
      responses:
        '200':
          description: Done
          headers:
            X-User-Id: {required: true, schema: {type: string}}
            X-User-Email: {required: true, schema: {type: string}}
            X-User-Role: {required: true, schema: {type: string}}
            X-User-Groups: {required: true, schema: {type: string}}
            X-Session-Id: {required: true, schema: {type: string}}
      x-errors: [401, 403]
  /v1/peek:
    get:
      operationId: peekToken
      tags: [Verification]
      summary: Check a token as /v1/check does, but renew none
      security: [{bearer: []}]
      responses:
        '200':
          description: Done
          headers:
            X-User-Id: {required: true, schema: {type: string}}
            X-User-Email: {required: true, schema: {type: string}}
            X-User-Role: {required: true, schema: {type: string}}
            X-User-Groups: {required: true, schema: {type: string}}
            X-Session-Id: {required: true, schema: {type: string}}
      x-errors: [401, 403]
  /.well-known/jwks.json:
    get:
      operationId: getPublicKeys
      tags: [Verification]
      summary: List the keys that verify access tokens
      security: []
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                additionalProperties: false
                required: [keys]
                properties: {keys: {type: array, items: {$ref: '#/components/schemas/PublicKey'}}}
  /v1/sessions/passkey/options:
    post:
      operationId: startPasskeySignIn
      tags: [Sessions]
      summary: Start signing in with a passkey alone
      security: []
      responses: {'200': {description: Done, content: {application/json: {schema: {$ref: '#/components/schemas/WebAuthnOptions'}}}}}
  /v1/sessions/passkey:
    post:
      operationId: signInWithPasskey
      tags: [Sessions]
      summary: Sign in with a passkey alone
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [credential]
              properties:
                credential: {$ref: '#/components/schemas/WebAuthnCredential'}
      responses: {'201': {description: Created, content: {application/json: {schema: {$ref: '#/components/schemas/Tokens'}}}}}
      x-errors: [401, 403, 422, 429]
  /v1/sessions/email/request:
    post:
      operationId: requestMailedSignIn
      tags: [Sessions]
      summary: Be mailed a code or a link that signs in
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [email]
              properties:
                email: {$ref: '#/components/schemas/Email'}
                captcha: {$ref: '#/components/schemas/Captcha'}
                delivery: {type: string, enum: [link, code], default: link}
      responses: {'202': {description: Accepted}}
      x-errors: [403, 422, 429]
  /v1/sessions/email:
    post:
      operationId: signInByMail
      tags: [Sessions]
      summary: Sign in with the link's token, or with the address and the code
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                token: {$ref: '#/components/schemas/Secret'}
                email: {$ref: '#/components/schemas/Email'}
                code: {$ref: '#/components/schemas/Code'}
      responses: {'201': {description: Created, content: {application/json: {schema: {$ref: '#/components/schemas/Tokens'}}}}}
      x-errors: [401, 403, 422, 429]
  /v1/me/totp:
    post:
      operationId: startTotp
      tags: [Second factor]
      summary: Start adding an authenticator app
      security: [{bearer: []}]
      requestBody: {$ref: '#/components/requestBodies/PasswordAgain'}
      responses: {'201': {description: Created, content: {application/json: {schema: {$ref: '#/components/schemas/TotpSetup'}}}}}
      x-errors: [401, 403, 422, 429]
    delete:
      operationId: removeTotp
      tags: [Second factor]
      summary: Remove the authenticator app
      security: [{bearer: []}]
      requestBody: {$ref: '#/components/requestBodies/PasswordAgain'}
      responses: {'204': {description: Done}}
      x-errors: [401, 403, 404, 422, 429]
  /v1/me/totp/confirm:
    post:
      operationId: confirmTotp
      tags: [Second factor]
      summary: Turn the authenticator app on with its first code
      security: [{bearer: []}]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [code]
              properties:
                code: {$ref: '#/components/schemas/Code'}
      responses: {'200': {description: Done, content: {application/json: {schema: {$ref: '#/components/schemas/RecoveryCodes'}}}}}
      x-errors: [401, 403, 422, 429]
  /v1/me/recovery-codes:
    post:
      operationId: renewRecoveryCodes
      tags: [Second factor]
      summary: Replace the recovery codes
      security: [{bearer: []}]
      requestBody: {$ref: '#/components/requestBodies/PasswordAgain'}
      responses: {'200': {description: Done, content: {application/json: {schema: {$ref: '#/components/schemas/RecoveryCodes'}}}}}
      x-errors: [401, 403, 404, 422, 429]
  /v1/me/passkeys/options:
    post:
      operationId: startPasskey
      tags: [Second factor]
      summary: Start adding a passkey
      security: [{bearer: []}]
      requestBody: {$ref: '#/components/requestBodies/PasswordAgain'}
      responses: {'200': {description: Done, content: {application/json: {schema: {$ref: '#/components/schemas/WebAuthnOptions'}}}}}
      x-errors: [401, 403, 409, 422, 429]
  /v1/me/passkeys:
    get:
      operationId: listPasskeys
      tags: [Second factor]
      summary: List the passkeys
      security: [{bearer: []}]
      responses: {'200': {description: Done, content: {application/json: {schema: {$ref: '#/components/schemas/Passkeys'}}}}}
      x-errors: [401]
    post:
      operationId: addPasskey
      tags: [Second factor]
      summary: Finish adding a passkey
      security: [{bearer: []}]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [name, credential]
              properties:
                name: {$ref: '#/components/schemas/Name'}
                credential: {$ref: '#/components/schemas/WebAuthnCredential'}
      responses: {'201': {description: Created, content: {application/json: {schema: {$ref: '#/components/schemas/RecoveryCodes'}}}}}
      x-errors: [401, 403, 422]
  '/v1/me/passkeys/{id}':
    patch:
      operationId: renamePasskey
      tags: [Second factor]
      summary: Rename a passkey
      security: [{bearer: []}]
      parameters: [{name: id, in: path, required: true, schema: {type: string}}]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [name]
              properties:
                name: {$ref: '#/components/schemas/Name'}
      responses: {'204': {description: Done}}
      x-errors: [401, 403, 404, 422]
    delete:
      operationId: removePasskey
      tags: [Second factor]
      summary: Remove a passkey
      security: [{bearer: []}]
      parameters: [{name: id, in: path, required: true, schema: {type: string}}]
      requestBody: {$ref: '#/components/requestBodies/PasswordAgain'}
      responses: {'204': {description: Done}}
      x-errors: [401, 403, 404, 422, 429]
  /v1/providers:
    get:
      operationId: listProviders
      tags: [Providers]
      summary: List the providers that people can sign in through
      security: []
      responses: {'200': {description: Done, content: {application/json: {schema: {$ref: '#/components/schemas/Providers'}}}}}
  /v1/providers/{id}/start:
    get:
      operationId: startProvider
      tags: [Providers]
      summary: Send the browser to the provider
      security: []
      parameters:
        - {$ref: '#/components/parameters/name'}
        - {name: return_to, in: query, required: true, description: The page to come back to, schema: {type: string, maxLength: 1024}}
        - {name: code_challenge, in: query, required: true, description: The S256 challenge of a verifier, schema: {type: string}}
      responses:
        '302':
          description: To the provider, or to return_to with error
          headers: {Location: {required: true, schema: {type: string}}}
      x-errors: [404]
  /v1/providers/{id}/callback:
    get:
      operationId: finishProvider
      tags: [Providers]
      summary: Where the provider sends the browser back
      security: []
      parameters:
        - {$ref: '#/components/parameters/name'}
        - {name: state, in: query, required: true, schema: {type: string}}
        - {name: code, in: query, schema: {type: string}}
        - {name: iss, in: query, schema: {type: string}}
        - {name: error, in: query, schema: {type: string}}
      responses:
        '302':
          description: To return_to with code, or with error, a problem code
          headers: {Location: {required: true, schema: {type: string}}}
      x-errors: [404]
  /v1/sessions/provider:
    post:
      operationId: signInWithProvider
      tags: [Providers]
      summary: Sign in with the code from a provider's callback
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [code, code_verifier]
              properties:
                code: {$ref: '#/components/schemas/Secret'}
                code_verifier: {$ref: '#/components/schemas/Secret'}
                device_token: {$ref: '#/components/schemas/DeviceToken'}
      responses:
        '200':
          description: A second step is needed
          content: {application/json: {schema: {$ref: '#/components/schemas/Challenge'}}}
        '201': {description: Created, content: {application/json: {schema: {$ref: '#/components/schemas/Tokens'}}}}
      x-errors: [401, 403, 409, 422, 429]
  /v1/me/identities:
    get:
      operationId: listIdentities
      tags: [Providers]
      summary: List the caller's linked identities
      security: [{bearer: []}]
      responses: {'200': {description: Done, content: {application/json: {schema: {$ref: '#/components/schemas/Identities'}}}}}
      x-errors: [401]
    post:
      operationId: linkIdentity
      tags: [Providers]
      summary: Link the identity behind the code from a provider's callback
      security: [{bearer: []}]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [code, code_verifier]
              properties:
                code: {$ref: '#/components/schemas/Secret'}
                code_verifier: {$ref: '#/components/schemas/Secret'}
                password: {$ref: '#/components/schemas/PasswordAgain'}
      responses: {'201': {description: Created, content: {application/json: {schema: {$ref: '#/components/schemas/Identity'}}}}}
      x-errors: [401, 403, 409, 422, 429]
  /v1/me/identities/{id}:
    delete:
      operationId: unlinkIdentity
      tags: [Providers]
      summary: Unlink an identity and end the other sessions
      security: [{bearer: []}]
      parameters: [{$ref: '#/components/parameters/name'}]
      requestBody: {$ref: '#/components/requestBodies/PasswordAgain'}
      responses: {'204': {description: Done}}
      x-errors: [401, 403, 404, 409, 422, 429]
  /v1/admin/users/{id}/identities:
    get:
      operationId: listUserIdentities
      tags: [Administration]
      summary: List an account's linked identities
      security: [{bearer: [admin]}]
      parameters: [{$ref: '#/components/parameters/id'}]
      responses: {'200': {description: Done, content: {application/json: {schema: {$ref: '#/components/schemas/Identities'}}}}}
      x-errors: [401, 403, 404]
  /v1/admin/users/{id}/identities/{identity}:
    delete:
      operationId: unlinkUserIdentity
      tags: [Administration]
      summary: Unlink an account's identity and end its sessions
      security: [{bearer: [admin]}]
      parameters: [{$ref: '#/components/parameters/id'}, {name: identity, in: path, required: true, schema: {type: string}}]
      responses: {'204': {description: Done}}
      x-errors: [401, 403, 404, 409]
  /v1/setup:
    post:
      operationId: createFirstAdministrator
      tags: [Administration]
      summary: Create the first administrator with the token that start-up printed
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [token, email, name, password]
              properties:
                token: {$ref: '#/components/schemas/Secret'}
                email: {$ref: '#/components/schemas/Email'}
                name: {$ref: '#/components/schemas/Name'}
                password: {$ref: '#/components/schemas/NewPassword'}
      responses:
        '201':
          description: Created
          content: {application/json: {schema: {$ref: '#/components/schemas/User'}}}
      x-errors: [409, 422, 429]
  /v1/admin/users:
    get:
      operationId: searchUsers
      tags: [Administration]
      summary: Search accounts
      security: [{bearer: [admin]}]
      parameters:
        - {$ref: '#/components/parameters/q'}
        - {$ref: '#/components/parameters/role'}
        - {$ref: '#/components/parameters/approval'}
        - {$ref: '#/components/parameters/blocked'}
        - {$ref: '#/components/parameters/cursor'}
        - {$ref: '#/components/parameters/limit'}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                additionalProperties: false
                required: [users, next_cursor]
                properties:
                  users: {type: array, items: {$ref: '#/components/schemas/User'}}
                  next_cursor: {type: [string, 'null']}
      x-errors: [401, 403, 422]
    post:
      operationId: createUser
      tags: [Administration]
      summary: Create an account with a password
      security: [{bearer: [admin]}]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [password, email, name]
              properties:
                password: {$ref: '#/components/schemas/NewPassword'}
                email: {$ref: '#/components/schemas/Email'}
                name: {$ref: '#/components/schemas/Name'}
                role: {type: string}
                language: {$ref: '#/components/schemas/Language'}
                groups: {type: array, items: {type: string}, maxItems: 32}
                attributes: {type: object}
      responses: {'201': {description: Created, content: {application/json: {schema: {$ref: '#/components/schemas/User'}}}}}
      x-errors: [401, 403, 409, 422]
  /v1/admin/invitations:
    post:
      operationId: inviteUser
      tags: [Administration]
      summary: Create an account and mail it an invitation
      security: [{bearer: [admin]}]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [email, name]
              properties:
                email: {$ref: '#/components/schemas/Email'}
                name: {$ref: '#/components/schemas/Name'}
                role: {type: string}
                language: {$ref: '#/components/schemas/Language'}
                groups: {type: array, items: {type: string}, maxItems: 32}
                attributes: {type: object}
      responses: {'201': {description: Created, content: {application/json: {schema: {$ref: '#/components/schemas/User'}}}}}
      x-errors: [401, 403, 409, 422]
  '/v1/admin/users/{id}':
    get:
      operationId: getUser
      tags: [Administration]
      summary: Show an account and its lockout
      security: [{bearer: [admin]}]
      parameters: [{$ref: '#/components/parameters/id'}]
      responses: {'200': {description: Done, content: {application/json: {schema: {$ref: '#/components/schemas/InspectedUser'}}}}}
      x-errors: [401, 403, 404]
    patch:
      operationId: reviseUser
      tags: [Administration]
      summary: Edit an account
      security: [{bearer: [admin]}]
      parameters: [{$ref: '#/components/parameters/id'}]
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                name: {type: string}
                role: {type: string}
                groups: {type: array, items: {type: string}, maxItems: 32}
                attributes: {type: object}
                email: {$ref: '#/components/schemas/Email'}
                email_verified: {type: boolean, const: true}
      responses: {'200': {description: Done, content: {application/json: {schema: {$ref: '#/components/schemas/User'}}}}}
      x-errors: [401, 403, 404, 409, 422]
    delete:
      operationId: deleteUser
      tags: [Administration]
      summary: Delete an account
      security: [{bearer: [admin]}]
      parameters: [{$ref: '#/components/parameters/id'}]
      responses: {'204': {description: Done}}
      x-errors: [401, 403, 404, 409]
  '/v1/admin/users/{id}/approve':
    post:
      operationId: approveUser
      tags: [Administration]
      summary: Approve an account
      security: [{bearer: [admin]}]
      parameters: [{$ref: '#/components/parameters/id'}]
      responses: {'200': {description: Done, content: {application/json: {schema: {$ref: '#/components/schemas/User'}}}}}
      x-errors: [401, 403, 404]
  '/v1/admin/users/{id}/reject':
    post:
      operationId: rejectUser
      tags: [Administration]
      summary: Reject an account
      security: [{bearer: [admin]}]
      parameters: [{$ref: '#/components/parameters/id'}]
      responses: {'200': {description: Done, content: {application/json: {schema: {$ref: '#/components/schemas/User'}}}}}
      x-errors: [401, 403, 404, 409]
  '/v1/admin/users/{id}/block':
    post:
      operationId: blockUser
      tags: [Administration]
      summary: Block an account
      security: [{bearer: [admin]}]
      parameters: [{$ref: '#/components/parameters/id'}]
      responses: {'200': {description: Done, content: {application/json: {schema: {$ref: '#/components/schemas/User'}}}}}
      x-errors: [401, 403, 404, 409]
  '/v1/admin/users/{id}/unblock':
    post:
      operationId: unblockUser
      tags: [Administration]
      summary: Unblock an account
      security: [{bearer: [admin]}]
      parameters: [{$ref: '#/components/parameters/id'}]
      responses: {'200': {description: Done, content: {application/json: {schema: {$ref: '#/components/schemas/User'}}}}}
      x-errors: [401, 403, 404]
  '/v1/admin/users/{id}/unlock':
    post:
      operationId: unlockUser
      tags: [Administration]
      summary: Lift a lockout
      security: [{bearer: [admin]}]
      parameters: [{$ref: '#/components/parameters/id'}]
      responses: {'200': {description: Done, content: {application/json: {schema: {$ref: '#/components/schemas/User'}}}}}
      x-errors: [401, 403, 404]
  '/v1/admin/users/{id}/reset-factors':
    post:
      operationId: resetFactors
      tags: [Administration]
      summary: Remove the account's second factors
      security: [{bearer: [admin]}]
      parameters: [{$ref: '#/components/parameters/id'}]
      responses: {'200': {description: Done, content: {application/json: {schema: {$ref: '#/components/schemas/User'}}}}}
      x-errors: [401, 403, 404]
  '/v1/admin/users/{id}/sessions':
    get:
      operationId: listUserSessions
      tags: [Administration]
      summary: List an account's open sessions
      security: [{bearer: [admin]}]
      parameters:
        [{$ref: '#/components/parameters/id'}, {$ref: '#/components/parameters/cursor'}, {$ref: '#/components/parameters/optional_limit'}]
      responses: {'200': {description: Done, content: {application/json: {schema: {$ref: '#/components/schemas/Sessions'}}}}}
      x-errors: [401, 403, 404, 422]
    delete:
      operationId: endUserSessions
      tags: [Administration]
      summary: End all of an account's sessions
      security: [{bearer: [admin]}]
      parameters: [{$ref: '#/components/parameters/id'}]
      responses: {'204': {description: Done}}
      x-errors: [401, 403, 404]
  /v1/admin/events:
    get:
      operationId: listEvents
      tags: [Administration]
      summary: Search the audit log
      security: [{bearer: [admin]}]
      parameters:
        - {$ref: '#/components/parameters/account_id'}
        - {$ref: '#/components/parameters/actor_id'}
        - {$ref: '#/components/parameters/action'}
        - {$ref: '#/components/parameters/from'}
        - {$ref: '#/components/parameters/until'}
        - {$ref: '#/components/parameters/cursor'}
        - {$ref: '#/components/parameters/limit'}
      responses: {'200': {description: Done, content: {application/json: {schema: {$ref: '#/components/schemas/Events'}}}}}
      x-errors: [401, 403, 422]
  /v1/admin/sign-ins-per-day:
    get:
      operationId: countSignIns
      tags: [Administration]
      summary: Count sign-ins and failures by day
      security: [{bearer: [admin]}]
      parameters: [{$ref: '#/components/parameters/days'}]
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                additionalProperties: false
                required: [days]
                properties: {days: {type: array, items: {$ref: '#/components/schemas/Day'}}}
      x-errors: [401, 403, 422]
  /v1/admin/failed-mail:
    get:
      operationId: listFailedMail
      tags: [Administration]
      summary: List the mail that did not go out
      security: [{bearer: [admin]}]
      parameters: [{$ref: '#/components/parameters/cursor'}, {$ref: '#/components/parameters/limit'}]
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                additionalProperties: false
                required: [mail, next_cursor]
                properties:
                  mail: {type: array, items: {$ref: '#/components/schemas/FailedMail'}}
                  next_cursor: {type: [string, 'null']}
      x-errors: [401, 403, 422]
  '/v1/admin/failed-mail/{id}/retry':
    post:
      operationId: retryMail
      tags: [Administration]
      summary: Queue a failed mail again
      security: [{bearer: [admin]}]
      parameters: [{$ref: '#/components/parameters/id'}]
      responses: {'202': {description: Accepted}}
      x-errors: [401, 403, 404]
  /v1/authorizations/{id}:
    get:
      operationId: getAuthorization
      tags: [Authorizations]
      summary: Read a client's waiting request
      security: []
      parameters: [{$ref: '#/components/parameters/name'}]
      responses: {'200': {description: Done, content: {application/json: {schema: {$ref: '#/components/schemas/Authorization'}}}}}
      x-errors: [404]
  /v1/authorizations/{id}/approve:
    post:
      operationId: approveAuthorization
      tags: [Authorizations]
      summary: Sign the caller in to the client
      security: [{bearer: []}]
      parameters: [{$ref: '#/components/parameters/name'}]
      responses: {'200': {description: Done, content: {application/json: {schema: {$ref: '#/components/schemas/Next'}}}}}
      x-errors: [401, 403, 404]
  /v1/authorizations/{id}/deny:
    post:
      operationId: denyAuthorization
      tags: [Authorizations]
      summary: Go back to the client without signing in
      security: []
      parameters: [{$ref: '#/components/parameters/name'}]
      responses: {'200': {description: Done, content: {application/json: {schema: {$ref: '#/components/schemas/Next'}}}}}
      x-errors: [404]
  /v1/admin/clients:
    get:
      operationId: listClients
      tags: [Administration]
      summary: List the OAuth clients
      security: [{bearer: [admin]}]
      parameters: [{$ref: '#/components/parameters/cursor'}, {$ref: '#/components/parameters/optional_limit'}]
      responses: {'200': {description: Done, content: {application/json: {schema: {$ref: '#/components/schemas/Clients'}}}}}
      x-errors: [401, 403, 422]
    post:
      operationId: createClient
      tags: [Administration]
      summary: Register a client
      security: [{bearer: [admin]}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/NewClient'}}}}
      responses: {'201': {description: Created, content: {application/json: {schema: {$ref: '#/components/schemas/Client'}}}}}
      x-errors: [401, 403, 409, 422]
  /v1/admin/clients/{id}:
    get:
      operationId: getClient
      tags: [Administration]
      summary: Read a client
      security: [{bearer: [admin]}]
      parameters: [{$ref: '#/components/parameters/name'}]
      responses: {'200': {description: Done, content: {application/json: {schema: {$ref: '#/components/schemas/Client'}}}}}
      x-errors: [401, 403, 404]
    patch:
      operationId: reviseClient
      tags: [Administration]
      summary: Change a client
      security: [{bearer: [admin]}]
      parameters: [{$ref: '#/components/parameters/name'}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/ClientChanges'}}}}
      responses: {'200': {description: Done, content: {application/json: {schema: {$ref: '#/components/schemas/Client'}}}}}
      x-errors: [401, 403, 404, 409, 422]
    delete:
      operationId: deleteClient
      tags: [Administration]
      summary: Delete a client and end its tokens
      security: [{bearer: [admin]}]
      parameters: [{$ref: '#/components/parameters/name'}]
      responses: {'204': {description: Done}}
      x-errors: [401, 403, 404]
  /v1/admin/clients/{id}/rotate-secret:
    post:
      operationId: rotateClientSecret
      tags: [Administration]
      summary: Give a client a new secret
      security: [{bearer: [admin]}]
      parameters: [{$ref: '#/components/parameters/name'}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/Rotation'}}}}
      responses: {'200': {description: Done, content: {application/json: {schema: {$ref: '#/components/schemas/Client'}}}}}
      x-errors: [401, 403, 404, 409, 422]
  /v1/me/data:
    get:
      operationId: downloadOwnData
      tags: [Profile]
      summary: Download all that is stored of the caller
      security: [{bearer: []}]
      responses: {'200': {description: Done, content: {application/json: {schema: {$ref: '#/components/schemas/OwnData'}}}}}
      x-errors: [401]
  /v1/me/api-keys:
    get:
      operationId: listApiKeys
      tags: [API keys and devices]
      summary: List the caller's API keys
      security: [{bearer: []}]
      responses: {'200': {description: Done, content: {application/json: {schema: {$ref: '#/components/schemas/ApiKeys'}}}}}
      x-errors: [401]
    post:
      operationId: createApiKey
      tags: [API keys and devices]
      summary: Make an API key
      security: [{bearer: []}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/ApiKeyRequest'}}}}
      responses: {'201': {description: Created, content: {application/json: {schema: {$ref: '#/components/schemas/NewApiKey'}}}}}
      x-errors: [401, 403, 409, 422, 429]
  /v1/me/api-keys/{id}:
    delete:
      operationId: endApiKey
      tags: [API keys and devices]
      summary: End an API key
      security: [{bearer: []}]
      parameters: [{$ref: '#/components/parameters/name'}]
      responses: {'204': {description: Done}}
      x-errors: [401, 404]
  /v1/me/devices:
    get:
      operationId: listDevices
      tags: [API keys and devices]
      summary: List the caller's trusted devices
      security: [{bearer: []}]
      responses: {'200': {description: Done, content: {application/json: {schema: {$ref: '#/components/schemas/Devices'}}}}}
      x-errors: [401]
  /v1/me/devices/{id}:
    delete:
      operationId: forgetDevice
      tags: [API keys and devices]
      summary: Stop trusting a device
      security: [{bearer: []}]
      parameters: [{$ref: '#/components/parameters/name'}]
      responses: {'204': {description: Done}}
      x-errors: [401, 404]
  /v1/admin/users/{id}/send-reset:
    post:
      operationId: sendReset
      tags: [Administration]
      summary: Mail the owner a link for choosing a new password
      security: [{bearer: [admin]}]
      parameters: [{$ref: '#/components/parameters/id'}]
      responses: {'200': {description: Done, content: {application/json: {schema: {$ref: '#/components/schemas/User'}}}}}
      x-errors: [401, 403, 404, 429]
  /v1/admin/users/{id}/require-new-password:
    post:
      operationId: requireNewPassword
      tags: [Administration]
      summary: Void the password and mail the owner a link
      security: [{bearer: [admin]}]
      parameters: [{$ref: '#/components/parameters/id'}]
      responses: {'200': {description: Done, content: {application/json: {schema: {$ref: '#/components/schemas/User'}}}}}
      x-errors: [401, 403, 404]
  /v1/admin/failed-webhooks:
    get:
      operationId: listFailedWebhooks
      tags: [Administration]
      summary: List the webhooks and back-channel logouts whose last attempt failed
      security: [{bearer: [admin]}]
      parameters: [{$ref: '#/components/parameters/cursor'}, {$ref: '#/components/parameters/limit'}]
      responses: {'200': {description: Done, content: {application/json: {schema: {$ref: '#/components/schemas/FailedWebhooks'}}}}}
      x-errors: [401, 403, 422]
  /v1/admin/failed-webhooks/{id}/retry:
    post:
      operationId: retryWebhook
      tags: [Administration]
      summary: Try a failed webhook again now
      security: [{bearer: [admin]}]
      parameters: [{$ref: '#/components/parameters/id'}]
      responses: {'202': {description: Accepted}}
      x-errors: [401, 403, 404]

components:
  securitySchemes: {bearer: {type: http, scheme: bearer}}
  parameters:
    id: {name: id, in: path, required: true, schema: {type: integer, format: int64}}
    name: {name: id, in: path, required: true, schema: {type: string}}
    cursor: {name: cursor, in: query, description: The next_cursor of the page before, schema: {type: string}}
    limit: {name: limit, in: query, description: Items on a page, schema: {type: integer, minimum: 1, maximum: 200, default: 50}}
    optional_limit:
      name: limit
      in: query
      description: Items on a page. Without it and without a cursor, the list comes whole and has no next_cursor
      schema: {type: integer, minimum: 1, maximum: 200}
    q: {name: q, in: query, description: Text to search for, schema: {type: string, maxLength: 255}}
    role: {name: role, in: query, description: Only this role, schema: {type: string}}
    approval:
      name: approval
      in: query
      description: Only this state of approval
      schema: {$ref: '#/components/schemas/Approval'}
    blocked: {name: blocked, in: query, description: Only blocked or only unblocked accounts, schema: {type: boolean}}
    account_id: {name: account_id, in: query, description: Only events about this account, schema: {type: integer}}
    actor_id: {name: actor_id, in: query, description: Only events that this account caused, schema: {type: integer}}
    action: {name: action, in: query, description: Only this action, schema: {$ref: '#/components/schemas/Action'}}
    from: {name: from, in: query, description: Start of the period in ISO 8601, schema: {type: string}}
    until: {name: until, in: query, description: End of the period in ISO 8601, schema: {type: string}}
    days:
      name: days
      in: query
      description: How many days to count
      schema: {type: integer, minimum: 1, maximum: 366, default: 30}
  requestBodies:
    PasswordAgain:
      required: true
      content:
        application/json:
          schema: {type: object, properties: {password: {$ref: '#/components/schemas/PasswordAgain'}}}
    Address:
      required: true
      content:
        application/json:
          schema:
            type: object
            required: [email]
            properties: {email: {$ref: '#/components/schemas/Email'}, captcha: {$ref: '#/components/schemas/Captcha'}}
  responses:
    Error400:
      description: The request cannot be read
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
            properties: {status: {const: 400}, code: {enum: [bad_request, malformed_body, too_many_parts, invalid_return_to,
              invalid_code_challenge, invalid_state]}}
    Error401:
      description: The token or the credentials are not valid
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
            properties:
              status: {const: 401}
              code:
                enum: [unauthenticated, invalid_credentials, invalid_code, challenge_expired, invalid_key, invalid_refresh_token,
                  invalid_passkey]
    Error403:
      description: Not allowed
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
            properties:
              status: {const: 403}
              code:
                enum:
                  [forbidden, wrong_password, account_blocked, email_not_verified, approval_pending, account_rejected,
                   second_factor_required, registration_closed, passwordless_off, v1_session_required, password_first, sign_in_again,
                   reset_required,
                   origin_not_allowed, provider_declined, domain_not_allowed, link_required, role_or_group_required,
                   captcha_required]
    Error404:
      description: Not found
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem', properties: {status: {const: 404}, code: {enum: [not_found]}}}
    Error409:
      description: In conflict with the present state
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
            properties: {status: {const: 409}, code: {enum: [email_taken, last_administrator, too_many_passkeys, identity_taken,
              too_many_identities, last_way_in, client_is_public, too_many_api_keys]}}
    Error413:
      description: The body is larger than 64 KiB
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem', properties: {status: {const: 413}, code: {enum: [body_too_large]}}}
    Error422:
      description: A field or a link is not valid
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
            properties:
              status: {const: 422}
              code: {enum: [invalid_fields, invalid_token, token_expired, password_required, factor_not_confirmed, setup_expired]}
    Error429:
      description: Too many attempts
      headers: {Retry-After: {description: Seconds to wait, required: true, schema: {type: integer}}}
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
            properties: {status: {const: 429}, code: {enum: [rate_limited, too_many_mails, locked]}}
    Error500:
      description: The server failed
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem', properties: {status: {const: 500}, code: {enum: [internal_error]}}}
    Error503:
      description: Busy or unavailable
      headers: {Retry-After: {description: Seconds to wait, required: true, schema: {type: integer}}}
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem', properties: {status: {const: 503}, code: {enum: [unavailable,
            provider_unavailable]}}}
  schemas:
    LinkChallenge:
      type: string
      description: The SHA-256 of a verifier that this browser keeps, in Base64url (S256).
    LinkVerifier:
      type: string
      description: The verifier of the code_challenge with which the link was asked for.
    LinkPassword:
      type: string
      description: The account's password, in a browser that has no verifier. Wrong ones count towards the lockout.
    Problem:
      type: object
      additionalProperties: false
      required: [type, title, status, code, detail]
      properties:
        type: {type: string, enum: ['about:blank']}
        title: {type: string}
        status: {type: integer}
        code: {$ref: '#/components/schemas/ProblemCode'}
        detail: {type: string}
        errors: {type: array, items: {$ref: '#/components/schemas/FieldError'}}
        contested: {type: boolean, description: 'With password_required: no password is right, and accounts/claim sets one.'}
      if: {properties: {code: {const: invalid_fields}}}
      then: {required: [errors]}
      else: {not: {required: [errors]}}
    ProblemCode:
      type: string
      enum:
        [bad_request, malformed_body, too_many_parts, unauthenticated, invalid_credentials, invalid_code, challenge_expired, invalid_key,
         invalid_refresh_token, forbidden, wrong_password, account_blocked, email_not_verified, approval_pending,
         account_rejected, second_factor_required, registration_closed, not_found, method_not_allowed, email_taken,
         last_administrator, body_too_large, invalid_fields, invalid_token, token_expired, rate_limited, too_many_mails, locked,
         internal_error, unavailable, invalid_passkey, passwordless_off, v1_session_required, password_first, sign_in_again, password_required,
         origin_not_allowed, too_many_passkeys, factor_not_confirmed, setup_expired, invalid_return_to, invalid_code_challenge,
         invalid_state, provider_unavailable, provider_declined, domain_not_allowed, link_required, identity_taken,
         too_many_identities, last_way_in, client_is_public, too_many_api_keys, role_or_group_required, captcha_required,
         reset_required]
    FieldError:
      type: object
      additionalProperties: false
      required: [field, code, detail]
      properties:
        field: {type: string}
        code:
          type: string
          enum: [required, wrong_type, malformed, too_long, password_length, password_too_common, same_as_email, not_applied,
            domain_not_allowed, password_breached, ambiguous_domain]
        detail: {type: string}
    User:
      type: object
      additionalProperties: false
      required:
        [id, email, name, role, language, recovery_email, member_number, external_id, attributes, email_verified_at, approval,
         blocked, blocked_until, has_password, key_file_created_at, created_at, updated_at, second_factor, groups]
      properties:
        id: {type: integer}
        email: {type: string}
        name: {type: string}
        role: {type: string}
        language: {$ref: '#/components/schemas/Language'}
        recovery_email: {type: [string, 'null']}
        member_number: {type: [string, 'null']}
        external_id: {type: [string, 'null'], description: The id in the system that the account was imported from}
        attributes: {type: object}
        email_verified_at: {$ref: '#/components/schemas/TimeOrNull'}
        approval: {$ref: '#/components/schemas/Approval'}
        blocked: {type: boolean}
        blocked_until: {$ref: '#/components/schemas/TimeOrNull'}
        has_password: {type: boolean}
        key_file_created_at: {$ref: '#/components/schemas/TimeOrNull'}
        created_at: {$ref: '#/components/schemas/Time'}
        updated_at: {$ref: '#/components/schemas/Time'}
        second_factor: {$ref: '#/components/schemas/SecondFactor'}
        groups: {type: array, items: {type: string}}
    InspectedUser:
      type: object
      additionalProperties: false
      required:
        [id, email, name, role, language, recovery_email, member_number, external_id, attributes, email_verified_at, approval,
         blocked, blocked_until, has_password, key_file_created_at, created_at, updated_at, second_factor, locked_until, groups]
      properties:
        id: {type: integer}
        email: {type: string}
        name: {type: string}
        role: {type: string}
        language: {$ref: '#/components/schemas/Language'}
        recovery_email: {type: [string, 'null']}
        member_number: {type: [string, 'null']}
        external_id: {type: [string, 'null'], description: The id in the system that the account was imported from}
        attributes: {type: object}
        email_verified_at: {$ref: '#/components/schemas/TimeOrNull'}
        approval: {$ref: '#/components/schemas/Approval'}
        blocked: {type: boolean}
        blocked_until: {$ref: '#/components/schemas/TimeOrNull'}
        has_password: {type: boolean}
        key_file_created_at: {$ref: '#/components/schemas/TimeOrNull'}
        created_at: {$ref: '#/components/schemas/Time'}
        updated_at: {$ref: '#/components/schemas/Time'}
        second_factor: {$ref: '#/components/schemas/SecondFactor'}
        locked_until: {$ref: '#/components/schemas/TimeOrNull'}
        groups: {type: array, items: {type: string}}
    SecondFactor:
      type: object
      additionalProperties: false
      required: [required, email, totp, passkeys, recovery_codes]
      properties:
        required: {type: boolean}
        email: {type: boolean}
        totp: {type: boolean}
        passkeys: {type: integer}
        recovery_codes: {type: integer}
    Language: {type: string, enum: [en, es]}
    Approval: {type: string, enum: [pending, approved, rejected]}
    Tokens:
      type: object
      additionalProperties: false
      required: [access_token, refresh_token, token_type, expires_in, user]
      properties:
        access_token: {type: string}
        refresh_token: {type: string}
        token_type: {type: string, enum: [Bearer]}
        expires_in: {type: integer}
        user: {$ref: '#/components/schemas/User'}
        device_token: {type: string, description: Only after a second step with trust_device}
    Challenge:
      type: object
      additionalProperties: false
      required: [challenge, methods]
      properties:
        challenge: {type: string}
        methods: {type: array, items: {$ref: '#/components/schemas/ChallengeMethod'}}
        passkey_options: {$ref: '#/components/schemas/WebAuthnOptions'}
    ChallengeMethod: {type: string, enum: [email, totp, passkey, recovery_code]}
    TotpSetup:
      type: object
      additionalProperties: false
      required: [secret, uri, qr]
      properties:
        secret: {type: string, description: Base32}
        uri: {type: string}
        qr: {type: string, description: An SVG as a data URI}
    RecoveryCodes:
      type: object
      additionalProperties: false
      required: [recovery_codes]
      properties:
        recovery_codes: {type: array, items: {type: string}, description: Shown only now. Empty if the earlier ones stay}
    Passkeys:
      type: object
      additionalProperties: false
      required: [passkeys]
      properties:
        passkeys: {type: array, items: {$ref: '#/components/schemas/Passkey'}}
    Passkey:
      type: object
      additionalProperties: false
      required: [id, name, created_at, last_used_at]
      properties:
        id: {type: string}
        name: {type: string}
        created_at: {$ref: '#/components/schemas/Time'}
        last_used_at: {$ref: '#/components/schemas/TimeOrNull'}
    WebAuthnOptions: {type: object, required: [challenge], description: For the browser's parse…OptionsFromJSON}
    WebAuthnCredential: {type: object, description: What the credential's toJSON gives}
    Providers:
      type: object
      additionalProperties: false
      required: [providers]
      properties:
        providers:
          type: array
          items:
            type: object
            additionalProperties: false
            required: [id, label]
            properties: {id: {type: string}, label: {type: string}}
    Identities:
      type: object
      additionalProperties: false
      required: [identities]
      properties: {identities: {type: array, items: {$ref: '#/components/schemas/Identity'}}}
    Identity:
      type: object
      additionalProperties: false
      required: [id, provider, issuer, subject, email, created_at]
      properties:
        id: {type: string}
        provider: {type: string}
        issuer: {type: string}
        subject: {type: string}
        email: {type: [string, 'null'], description: Its address at the provider when it was linked}
        created_at: {$ref: '#/components/schemas/Time'}
    Sessions:
      type: object
      additionalProperties: false
      required: [sessions]
      properties: {sessions: {type: array, items: {$ref: '#/components/schemas/Session'}}, next_cursor: {type: [string, 'null']}}
    Session:
      type: object
      additionalProperties: false
      required: [id, current, device, address, created_at, last_seen_at, expires_at, signed_in_with, client]
      properties:
        id: {type: string}
        current: {type: boolean}
        device: {type: string}
        address: {type: string}
        created_at: {$ref: '#/components/schemas/Time'}
        last_seen_at: {$ref: '#/components/schemas/Time'}
        expires_at: {$ref: '#/components/schemas/Time'}
        signed_in_with: {type: array, items: {type: string}}
        client: {oneOf: [{$ref: '#/components/schemas/ClientName'}, {type: 'null'}], description: The application that holds it}
    Events:
      type: object
      additionalProperties: false
      required: [events, next_cursor]
      properties: {events: {type: array, items: {$ref: '#/components/schemas/Event'}}, next_cursor: {type: [string, 'null']}}
    Event:
      type: object
      additionalProperties: false
      required: [id, at, action, account_id, actor_id, address, device, detail, actor_service]
      properties:
        id: {type: integer}
        at: {$ref: '#/components/schemas/Time'}
        action: {$ref: '#/components/schemas/Action'}
        account_id: {type: [integer, 'null']}
        actor_id: {type: [integer, 'null']}
        address: {type: string}
        device: {type: string}
        detail: {type: string}
        actor_service: {type: [string, 'null'], description: The name and id of the service client that acted}
    Action:
      type: string
      enum:
        [signed_in, sign_in_failed, locked_out, signed_out, registered, created, invited, address_verified, address_changed,
         password_reset, factor_changed, key_file_changed, profile_changed, approved, rejected, blocked, unblocked, deleted,
         password_changed, recovery_address_changed, role_changed, unlocked, sessions_ended, refresh_token_replayed, keys_rotated,
         mail_retried, factors_reset, sign_up_contested, refresh_retried, identity_linked, identity_unlinked, client_created,
         client_changed, client_deleted, client_authorized, code_replayed, groups_changed, reset_sent, password_voided,
         api_key_created, api_key_ended, device_trusted, device_forgotten, callback_retried, wrong_code,
         recovery_address_confirmed]
    Day:
      type: object
      additionalProperties: false
      required: [date, sign_ins, failures]
      properties: {date: {type: string, format: date}, sign_ins: {type: integer}, failures: {type: integer}}
    FailedMail:
      type: object
      additionalProperties: false
      required: [id, to, topic, attempts, error, queued_at, next_attempt_at, expires_at]
      properties:
        id: {type: integer}
        to: {type: [string, 'null']}
        topic:
          type: [string, 'null']
          enum:
            [sign_in, verify_address, invitation, reset_password, change_address, key_file, already_registered, password_changed,
             address_changed, factor_changed, key_file_changed, recovery_address_changed, test, passwordless, factors_reset,
             sign_up_contested, identity_linked, identity_unlinked, api_key_created, new_password_required, null]
        attempts: {type: integer}
        error: {type: string}
        queued_at: {$ref: '#/components/schemas/Time'}
        next_attempt_at: {$ref: '#/components/schemas/TimeOrNull'}
        expires_at: {$ref: '#/components/schemas/Time'}
    PublicKey:
      type: object
      additionalProperties: false
      required: [kty, use, alg, kid, n, e]
      properties:
        kty: {type: string, enum: [RSA]}
        use: {type: string, enum: [sig]}
        alg: {type: string, enum: [RS256]}
        kid: {type: string}
        n: {type: string}
        e: {type: string}
    ClientName:
      type: object
      additionalProperties: false
      required: [id, name]
      properties:
        id: {type: string}
        name: {type: string}
    Authorization:
      type: object
      additionalProperties: false
      required: [client, scopes, login_hint, language, fresh_sign_in, consent, expires_at]
      properties:
        client: {$ref: '#/components/schemas/ClientName'}
        scopes: {type: array, items: {type: string}}
        login_hint: {type: [string, 'null']}
        language: {type: [string, 'null']}
        fresh_sign_in: {type: boolean, description: A session from before this request will not do}
        consent: {type: boolean, description: The user must be asked before the approval}
        expires_at: {$ref: '#/components/schemas/Time'}
    Next:
      type: object
      additionalProperties: false
      required: [redirect_to]
      properties:
        redirect_to: {type: string, description: Where the browser goes next}
    Client:
      type: object
      additionalProperties: false
      required: [client_id, public, name, service, role, consent, redirect_uris, post_logout_redirect_uris,
        backchannel_logout_uri, previous_secret_until, created_at]
      properties:
        client_id: {type: string}
        client_secret: {type: string, description: Shown only when it is new}
        public: {type: boolean}
        name: {type: string}
        service: {type: boolean}
        role: {type: [string, 'null']}
        consent: {type: boolean}
        redirect_uris: {type: array, items: {type: string}}
        post_logout_redirect_uris: {type: array, items: {type: string}}
        backchannel_logout_uri: {type: [string, 'null']}
        previous_secret_until: {$ref: '#/components/schemas/TimeOrNull'}
        created_at: {$ref: '#/components/schemas/Time'}
    Clients:
      type: object
      additionalProperties: false
      required: [clients]
      properties:
        clients: {type: array, items: {$ref: '#/components/schemas/Client'}}
        next_cursor: {type: [string, 'null']}
    NewClient:
      type: object
      required: [name]
      properties:
        name: {type: string}
        service: {type: boolean}
        role: {type: [string, 'null']}
        consent: {type: boolean}
        redirect_uris: {type: array, items: {type: string}}
        post_logout_redirect_uris: {type: array, items: {type: string}}
        backchannel_logout_uri: {type: [string, 'null']}
        public: {type: boolean}
    ClientChanges:
      type: object
      properties:
        name: {type: string}
        service: {type: boolean}
        role: {type: [string, 'null']}
        consent: {type: boolean}
        redirect_uris: {type: array, items: {type: string}}
        post_logout_redirect_uris: {type: array, items: {type: string}}
        backchannel_logout_uri: {type: [string, 'null']}
    Rotation:
      type: object
      properties:
        overlap: {type: integer, minimum: 0, description: Seconds for which the old secret still works. A day by default}
    StandingKey:
      type: object
      additionalProperties: false
      required: [id, name, created_at, expires_at, last_used_at]
      properties:
        id: {type: string}
        name: {type: string}
        created_at: {$ref: '#/components/schemas/Time'}
        expires_at: {$ref: '#/components/schemas/TimeOrNull'}
        last_used_at: {$ref: '#/components/schemas/TimeOrNull'}
    NewApiKey:
      type: object
      additionalProperties: false
      required: [id, name, created_at, expires_at, last_used_at, key]
      properties:
        id: {type: string}
        name: {type: string}
        created_at: {$ref: '#/components/schemas/Time'}
        expires_at: {$ref: '#/components/schemas/TimeOrNull'}
        last_used_at: {$ref: '#/components/schemas/TimeOrNull'}
        key: {type: string, description: Shown only now}
    ApiKeys:
      type: object
      additionalProperties: false
      required: [api_keys]
      properties:
        api_keys: {type: array, items: {$ref: '#/components/schemas/StandingKey'}}
    Devices:
      type: object
      additionalProperties: false
      required: [devices]
      properties:
        devices: {type: array, items: {$ref: '#/components/schemas/StandingKey'}}
    ApiKeyRequest:
      type: object
      required: [name]
      properties:
        name: {$ref: '#/components/schemas/Name'}
        password: {$ref: '#/components/schemas/PasswordAgain'}
        expires_at: {type: string, description: A date or a time in ISO 8601}
    OwnData:
      type: object
      additionalProperties: false
      required: [user, given_name, family_name, priority, passkeys, identities, api_keys, devices, sessions, events]
      properties:
        user: {$ref: '#/components/schemas/User'}
        given_name: {type: [string, 'null']}
        family_name: {type: [string, 'null']}
        priority: {type: [integer, 'null']}
        passkeys: {type: array, items: {$ref: '#/components/schemas/Passkey'}}
        identities: {type: array, items: {$ref: '#/components/schemas/Identity'}}
        api_keys: {type: array, items: {$ref: '#/components/schemas/StandingKey'}}
        devices: {type: array, items: {$ref: '#/components/schemas/StandingKey'}}
        sessions: {type: array, items: {$ref: '#/components/schemas/Session'}}
        events: {type: array, items: {$ref: '#/components/schemas/Event'}}
    FailedWebhook:
      type: object
      additionalProperties: false
      required: [id, to, topic, attempts, error, queued_at, next_attempt_at, expires_at]
      properties:
        id: {type: integer}
        to: {type: [string, 'null']}
        topic: {type: [string, 'null']}
        attempts: {type: integer}
        error: {type: string}
        queued_at: {$ref: '#/components/schemas/Time'}
        next_attempt_at: {$ref: '#/components/schemas/TimeOrNull'}
        expires_at: {$ref: '#/components/schemas/Time'}
    FailedWebhooks:
      type: object
      additionalProperties: false
      required: [webhooks, next_cursor]
      properties:
        webhooks: {type: array, items: {$ref: '#/components/schemas/FailedWebhook'}}
        next_cursor: {type: [string, 'null']}
    Email: {type: string, format: idn-email, maxLength: 254}
    Password: {type: string, format: password, minLength: 1}
    PasswordAgain:
      type: string
      format: password
      minLength: 1
      description: The current password. It is required, unless the account has none and has just signed in
    NewPassword: {type: string, format: password, minLength: 8, maxLength: 256, description: Very common passwords are refused}
    DeviceToken: {type: string, description: That of a trusted device skips the second step}
    Captcha: {type: string, description: The widget's answer where a CAPTCHA is on}
    Secret: {type: string, minLength: 1}
    Code: {type: [string, integer], description: A code of the chosen method}
    Name: {type: string, minLength: 1, maxLength: 255}
    Time: {type: string, format: date-time, pattern: '^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z$'}
    TimeOrNull: {type: [string, 'null'], format: date-time, pattern: '^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z$'}
