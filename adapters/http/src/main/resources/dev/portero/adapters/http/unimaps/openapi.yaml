# OpenAPI with one shorthand: each status in x-errors is served as a response that refers to Error<status>.
# The list at the top level holds for every operation.
openapi: '3.1.0'

info:
  title: Portero for UniMaps
  version: '1'
  description: 'Where AirGuide is on too, a body with the key correo goes to AirGuide on the paths that the two share.'
tags: [{name: Signing in}, {name: Registration}, {name: Recovery}, {name: Account}, {name: Administration}]
x-errors: [400, 413, 500, 503]

paths:
  /api/auth/login:
    post:
      operationId: login
      tags: [Signing in]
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
              schema: {oneOf: [{$ref: '#/components/schemas/SignedIn'}, {$ref: '#/components/schemas/Challenged'}]}
        '401':
          description: The token or the credentials are not valid
          content:
            application/json:
              schema:
                type: object
                additionalProperties: false
                required: [message]
                properties: {message: {type: string}, remaining_attempts: {type: integer}}
        '429':
          description: Too many attempts
          headers: {Retry-After: {description: Seconds to wait, required: true, schema: {type: integer}}}
          content:
            application/json: {schema: {oneOf: [{$ref: '#/components/schemas/Message'}, {$ref: '#/components/schemas/Locked'}]}}
      x-errors: [403, 422]
  /api/auth/two-factor/verify:
    post:
      operationId: verifySecondFactor
      tags: [Signing in]
      summary: Finish a sign-in with the mailed code
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [email, code]
              properties: {email: {$ref: '#/components/schemas/Email'}, code: {$ref: '#/components/schemas/Code'}}
      responses: {'200': {description: Done, content: {application/json: {schema: {$ref: '#/components/schemas/SignedIn'}}}}}
      x-errors: [401, 403, 422, 429]
  /api/auth/login-with-key:
    post:
      operationId: loginWithKey
      tags: [Signing in]
      summary: Sign in with a key file
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [email, secure_key_content]
              properties: {email: {$ref: '#/components/schemas/Email'}, secure_key_content: {$ref: '#/components/schemas/Secret'}}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                additionalProperties: false
                required: [message, token, user]
                properties: {message: {type: string}, token: {type: string}, user: {$ref: '#/components/schemas/FullUser'}}
      x-errors: [401, 403, 404, 422, 429]
  /api/auth/logout:
    post:
      operationId: logout
      tags: [Signing in]
      summary: End this token
      security: [{bearer: []}]
      responses: {'200': {description: Done, content: {application/json: {schema: {$ref: '#/components/schemas/Message'}}}}}
      x-errors: [401]
  /api/auth/register:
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
              required: [nombres, apellidos, email, secure_email, password, password_confirmation]
              properties:
                nombres: {$ref: '#/components/schemas/Name'}
                apellidos: {$ref: '#/components/schemas/Name'}
                email: {$ref: '#/components/schemas/Email'}
                secure_email: {$ref: '#/components/schemas/Email'}
                password: {$ref: '#/components/schemas/NewPassword'}
                password_confirmation: {$ref: '#/components/schemas/Password'}
      responses:
        '201':
          description: Created
          content:
            application/json:
              schema:
                type: object
                additionalProperties: false
                required: [message, email, pending_id]
                properties: {message: {type: string}, email: {type: string}, pending_id: {type: integer}}
      x-errors: [403, 422, 429]
  /api/auth/verify-email:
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
                password: {type: string, description: Shows that the reader of the link made the sign-up.}
      responses:
        '200': {description: Done, content: {application/json: {schema: {$ref: '#/components/schemas/UserMessage'}}}}
        '422':
          description: A field or a link is not valid
          content:
            application/json:
              schema: {oneOf: [{$ref: '#/components/schemas/Message'}, {$ref: '#/components/schemas/FieldErrors'}]}
      x-errors: [404, 429]
  /api/auth/resend-verification:
    post:
      operationId: resendVerification
      tags: [Registration]
      summary: Mail a new verification link
      security: []
      requestBody: {$ref: '#/components/requestBodies/Address'}
      responses: {'200': {description: Done, content: {application/json: {schema: {$ref: '#/components/schemas/Message'}}}}}
      x-errors: [422, 429]
  /api/auth/forgot-password:
    post:
      operationId: forgotPassword
      tags: [Recovery]
      summary: Mail a reset code
      security: []
      requestBody: {$ref: '#/components/requestBodies/Address'}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                additionalProperties: false
                required: [message, email]
                properties: {message: {type: string}, email: {type: string}}
      x-errors: [422, 429]
  /api/auth/verify-code:
    post:
      operationId: verifyResetCode
      tags: [Recovery]
      summary: Check a reset code without spending it
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [email, code]
              properties: {email: {$ref: '#/components/schemas/Email'}, code: {$ref: '#/components/schemas/Code'}}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                additionalProperties: false
                required: [message, email]
                properties: {message: {type: string}, email: {type: string}}
        '422':
          description: A field or a link is not valid
          content:
            application/json:
              schema: {oneOf: [{$ref: '#/components/schemas/Message'}, {$ref: '#/components/schemas/FieldErrors'}]}
      x-errors: [429]
  /api/auth/reset-password:
    post:
      operationId: resetPassword
      tags: [Recovery]
      summary: Set a password with the reset code
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [email, code, password, password_confirmation]
              properties:
                email: {$ref: '#/components/schemas/Email'}
                code: {$ref: '#/components/schemas/Code'}
                password: {$ref: '#/components/schemas/NewPassword'}
                password_confirmation: {$ref: '#/components/schemas/Password'}
      responses:
        '200': {description: Done, content: {application/json: {schema: {$ref: '#/components/schemas/Message'}}}}
        '422':
          description: A field or a link is not valid
          content:
            application/json:
              schema: {oneOf: [{$ref: '#/components/schemas/Message'}, {$ref: '#/components/schemas/FieldErrors'}]}
      x-errors: [429]
  /api/auth/send-secure-key-email:
    post:
      operationId: mailKeyFile
      tags: [Recovery]
      summary: Mail a key file to the recovery address
      security: []
      requestBody: {$ref: '#/components/requestBodies/Address'}
      responses: {'200': {description: Done, content: {application/json: {schema: {$ref: '#/components/schemas/Message'}}}}}
      x-errors: [422, 429]
  /api/auth/confirm-secure-email:
    post:
      operationId: confirmRecoveryEmail
      tags: [Recovery]
      summary: Let the recovery address get key files again after a reset
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema: {type: object, required: [token], properties: {token: {$ref: '#/components/schemas/Secret'}}}
      responses: {'200': {description: Done, content: {application/json: {schema: {$ref: '#/components/schemas/Message'}}}}}
      x-errors: [404, 422, 429]
  /api/auth/user:
    get:
      operationId: getUser
      tags: [Account]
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
                properties: {user: {$ref: '#/components/schemas/FullUser'}}
      x-errors: [401]
  /api/auth/update-profile:
    put:
      operationId: updateProfile
      tags: [Account]
      summary: Change the name or ask for a new address
      security: [{bearer: []}]
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                name: {type: string}
                nombres: {type: string}
                apellidos: {type: string}
                email: {$ref: '#/components/schemas/Email'}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {oneOf: [{$ref: '#/components/schemas/Updated'}, {$ref: '#/components/schemas/CodeMailed'}]}
      x-errors: [401, 403, 422, 429]
  /api/auth/verify-email-change:
    post:
      operationId: confirmEmailChange
      tags: [Account]
      summary: Move to the new address with the mailed code
      security: [{bearer: []}]
      requestBody:
        required: true
        content:
          application/json: {schema: {type: object, required: [code], properties: {code: {$ref: '#/components/schemas/Code'}}}}
      responses: {'200': {description: Done, content: {application/json: {schema: {$ref: '#/components/schemas/Updated'}}}}}
      x-errors: [401, 403, 422, 429]
  /api/auth/two-factor/enable:
    post:
      operationId: enableSecondFactor
      tags: [Account]
      summary: Turn mailed sign-in codes on
      security: [{bearer: []}]
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                additionalProperties: false
                required: [message, two_factor_enabled]
                properties: {message: {type: string}, two_factor_enabled: {type: boolean}}
      x-errors: [401, 403]
  /api/auth/two-factor/disable:
    post:
      operationId: disableSecondFactor
      tags: [Account]
      summary: Turn mailed sign-in codes off
      security: [{bearer: []}]
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                additionalProperties: false
                required: [message, two_factor_enabled]
                properties: {message: {type: string}, two_factor_enabled: {type: boolean}}
      x-errors: [401, 403]
  /api/auth/secure-key-download:
    get:
      operationId: downloadKeyFile
      tags: [Account]
      summary: Download a new key file
      security: [{bearer: []}]
      responses: {'200': {description: The key as an attachment, content: {application/octet-stream: {schema: {type: string}}}}}
      x-errors: [401, 403]
  /api/auth/delete-account:
    delete:
      operationId: deleteAccount
      tags: [Account]
      summary: Delete the caller's account
      security: [{bearer: []}]
      responses: {'200': {description: Done, content: {application/json: {schema: {$ref: '#/components/schemas/Message'}}}}}
      x-errors: [401, 403, 409]
  '/api/admin/users/{id}/block':
    post:
      operationId: blockUser
      tags: [Administration]
      summary: Block an account
      security: [{bearer: [admin]}]
      parameters: [{$ref: '#/components/parameters/id'}]
      responses: {'200': {description: Done, content: {application/json: {schema: {$ref: '#/components/schemas/UserMessage'}}}}}
      x-errors: [401, 403, 404, 409]
  '/api/admin/users/{id}/unblock':
    post:
      operationId: unblockUser
      tags: [Administration]
      summary: Unblock an account
      security: [{bearer: [admin]}]
      parameters: [{$ref: '#/components/parameters/id'}]
      responses: {'200': {description: Done, content: {application/json: {schema: {$ref: '#/components/schemas/UserMessage'}}}}}
      x-errors: [401, 403, 404]

components:
  securitySchemes: {bearer: {type: http, scheme: bearer}}
  parameters: {id: {name: id, in: path, required: true, schema: {type: integer, format: int64}}}
  requestBodies:
    Address:
      required: true
      content:
        application/json: {schema: {type: object, required: [email], properties: {email: {$ref: '#/components/schemas/Email'}}}}
  responses:
    Error400:
      description: The request cannot be read
      content: {application/json: {schema: {$ref: '#/components/schemas/Message'}}}
    Error401:
      description: The token or the credentials are not valid
      content: {application/json: {schema: {$ref: '#/components/schemas/Message'}}}
    Error403: {description: Not allowed, content: {application/json: {schema: {$ref: '#/components/schemas/Message'}}}}
    Error404: {description: Not found, content: {application/json: {schema: {$ref: '#/components/schemas/Message'}}}}
    Error409:
      description: In conflict with the present state
      content: {application/json: {schema: {$ref: '#/components/schemas/Message'}}}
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
      additionalProperties: false
      required: [id, name, email, status]
      properties:
        id: {type: integer}
        name: {type: string}
        email: {type: string}
        status: {type: string, enum: [activo, bloqueado]}
    FullUser:
      type: object
      additionalProperties: false
      required:
        [id, name, email, status, nombres, apellidos, secure_email, two_factor_enabled, secure_key_generated_at,
         secure_key_downloaded_at]
      properties:
        id: {type: integer}
        name: {type: string}
        email: {type: string}
        status: {type: string, enum: [activo, bloqueado]}
        nombres: {type: string}
        apellidos: {type: string}
        secure_email: {type: [string, 'null']}
        two_factor_enabled: {type: boolean}
        secure_key_generated_at: {$ref: '#/components/schemas/TimeOrNull'}
        secure_key_downloaded_at: {$ref: '#/components/schemas/TimeOrNull'}
    SignedIn:
      type: object
      additionalProperties: false
      required: [message, token, user]
      properties: {message: {type: string}, token: {type: string}, user: {$ref: '#/components/schemas/User'}}
    Challenged:
      type: object
      additionalProperties: false
      required: [message, two_factor_required, expires_in]
      properties: {message: {type: string}, two_factor_required: {const: true}, expires_in: {type: integer}}
    Locked:
      type: object
      additionalProperties: false
      required: [message, blocked, remaining_seconds]
      properties: {message: {type: string}, blocked: {const: true}, remaining_seconds: {type: integer}}
    UserMessage:
      type: object
      additionalProperties: false
      required: [message, user]
      properties: {message: {type: string}, user: {$ref: '#/components/schemas/User'}}
    Updated:
      type: object
      additionalProperties: false
      required: [message, user]
      properties: {message: {type: string}, user: {$ref: '#/components/schemas/FullUser'}}
    CodeMailed:
      type: object
      additionalProperties: false
      required: [message, requires_verification, new_email]
      properties: {message: {type: string}, requires_verification: {const: true}, new_email: {type: string}}
    Email: {type: string, format: idn-email, maxLength: 254}
    Password: {type: string, format: password, minLength: 1}
    NewPassword: {type: string, format: password, minLength: 8, maxLength: 256, description: Very common passwords are refused}
    Secret: {type: string, minLength: 1}
    Code: {type: [string, integer], description: A mailed code}
    Name: {type: string, minLength: 1, maxLength: 255}
    TimeOrNull: {type: [string, 'null'], format: date-time, pattern: '^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z$'}
    Message: {type: object, additionalProperties: false, required: [message], properties: {message: {type: string}}}
    FieldErrors:
      type: object
      additionalProperties: false
      required: [message, errors]
      properties:
        message: {type: string}
        errors: {type: object, minProperties: 1, additionalProperties: {type: array, items: {type: string}}}
