# OpenAPI with one shorthand: each status in x-errors is served as a response that refers to Error<status>.
# The list at the top level holds for every operation.
openapi: '3.1.0'

info:
  title: Portero JWT API
  version: '1'
  description: An answer to an expired token that can be renewed carries its successor in the Authorization header.
tags: [{name: Sessions}, {name: Passwords}, {name: Address}]
x-errors: [400, 413, 500, 503]

paths:
  /login:
    post:
      operationId: login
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
              properties: {email: {$ref: '#/components/schemas/Email'}, password: {$ref: '#/components/schemas/Password'}}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                additionalProperties: false
                required: [access_token, token_type, expires_in, expires_in_datetime, user]
                properties:
                  access_token: {type: string}
                  token_type: {type: string, enum: [bearer]}
                  expires_in: {type: integer}
                  expires_in_datetime: {type: string}
                  user: {$ref: '#/components/schemas/User'}
      x-errors: [401, 403, 422, 429]
  /logout:
    post:
      operationId: logout
      tags: [Sessions]
      summary: End this token after its grace period
      security: [{bearer: []}]
      responses: {'204': {description: Done}}
      x-errors: [401]
  /refresh-jwt:
    post:
      operationId: refreshToken
      tags: [Sessions]
      summary: Trade the token for its successor
      security: [{bearer: []}]
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                additionalProperties: false
                required: [access_token, token_type, expires_in, expires_in_datetime]
                properties:
                  access_token: {type: string}
                  token_type: {type: string, enum: [bearer]}
                  expires_in: {type: integer}
                  expires_in_datetime: {type: string}
      x-errors: [401]
  /me:
    get:
      operationId: getUser
      tags: [Sessions]
      summary: Show the caller's account
      security: [{bearer: []}]
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                additionalProperties: false
                required: [user]
                properties: {user: {$ref: '#/components/schemas/User'}}
      x-errors: [401]
  /confirm-account:
    post:
      operationId: confirmAccount
      tags: [Passwords]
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
  '/password-reset/{email}':
    post:
      operationId: requestPasswordReset
      tags: [Passwords]
      summary: Mail a reset link
      security: []
      parameters: [{$ref: '#/components/parameters/email'}]
      responses: {'204': {description: Done}}
      x-errors: [404, 422, 429]
  /recover-password:
    post:
      operationId: recoverPassword
      tags: [Passwords]
      summary: Set a password with the mailed token
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [email, token, password]
              properties:
                email: {$ref: '#/components/schemas/Email'}
                token: {$ref: '#/components/schemas/Secret'}
                password: {$ref: '#/components/schemas/NewPassword'}
      responses: {'204': {description: Done}}
      x-errors: [422, 429]
  /change-email:
    post:
      operationId: changeEmail
      tags: [Address]
      summary: Mail a confirmation link to a new address
      security: [{bearer: []}]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [email, password]
              properties: {email: {$ref: '#/components/schemas/Email'}, password: {$ref: '#/components/schemas/Password'}}
      responses: {'204': {description: Done}}
      x-errors: [401, 422, 429]
  /confirm-email:
    post:
      operationId: confirmEmail
      tags: [Address]
      summary: Move the account to the new address
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [email, token]
              properties:
                email: {$ref: '#/components/schemas/Email'}
                token: {$ref: '#/components/schemas/Secret'}
                password: {type: string, description: Shows that the reader of the link asked for the change.}
      responses: {'204': {description: Done}}
      x-errors: [422, 429]

components:
  securitySchemes: {bearer: {type: http, scheme: bearer}}
  parameters: {email: {name: email, in: path, required: true, schema: {$ref: '#/components/schemas/Email'}}}
  responses:
    Error400:
      description: The request cannot be read
      content: {application/json: {schema: {$ref: '#/components/schemas/Message'}}}
    Error401:
      description: The token or the credentials are not valid
      content: {application/json: {schema: {$ref: '#/components/schemas/Message'}}}
    Error403: {description: Not allowed, content: {application/json: {schema: {$ref: '#/components/schemas/Message'}}}}
    Error404: {description: Not found, content: {application/json: {schema: {$ref: '#/components/schemas/Message'}}}}
    Error413:
      description: The body is larger than 64 KiB
      content: {application/json: {schema: {$ref: '#/components/schemas/Message'}}}
    Error422:
      description: A field or a link is not valid
      content: {application/json: {schema: {$ref: '#/components/schemas/FieldErrors'}}}
    Error429:
      description: Too many attempts
      headers: {Retry-After: {description: Seconds to wait, required: true, schema: {type: integer}}}
      content: {application/json: {schema: {$ref: '#/components/schemas/Message'}}}
    Error500: {description: The server failed, content: {application/json: {schema: {$ref: '#/components/schemas/Message'}}}}
    Error503:
      description: Busy or unavailable
      headers: {Retry-After: {description: Seconds to wait, required: true, schema: {type: integer}}}
      content: {application/json: {schema: {$ref: '#/components/schemas/Message'}}}
  schemas:
    User:
      type: object
      additionalProperties: {type: object}
      required: [id, name, email, role, email_verified_at, created_at, updated_at]
      properties:
        id: {type: integer}
        name: {type: string}
        email: {type: string}
        role: {type: string}
        email_verified_at: {$ref: '#/components/schemas/TimeOrNull'}
        created_at: {$ref: '#/components/schemas/Time'}
        updated_at: {$ref: '#/components/schemas/Time'}
      maxProperties: 8
      description: An account with attributes has them under the name of its role
    Email: {type: string, format: idn-email, maxLength: 254}
    Password: {type: string, format: password, minLength: 1}
    NewPassword: {type: string, format: password, minLength: 8, maxLength: 256, description: Very common passwords are refused}
    Secret: {type: string, minLength: 1}
    Time: {type: string, format: date-time, pattern: '^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z$'}
    TimeOrNull: {type: [string, 'null'], format: date-time, pattern: '^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z$'}
    Message: {type: object, additionalProperties: false, required: [message], properties: {message: {type: string}}}
    FieldErrors:
      type: object
      additionalProperties: false
      required: [message, errors]
      properties:
        message: {type: string}
        errors: {type: object, minProperties: 1, additionalProperties: {type: array, items: {type: string}}}
