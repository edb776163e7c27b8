# For the frontend of a Laravel application that used tymon/jwt-auth. Pass the SMTP password as
# PORTERO_MAIL_SMTP_PASSWORD, and the key with which your services verify tokens as PORTERO_JWT_SECRET.
apis: [jwt, v1]
policy:
  registration: closed # people come by invitation
jwt:
  time-zone: America/Mexico_City
server:
  public-url: https://auth.example.org
  trusted-proxies: [127.0.0.1]
frontend:
  url: https://app.example.org # must serve /confirm-account, /recover-password and /confirm-email
cors:
  origins: [https://app.example.org]
mail:
  from: School <no-reply@example.org>
  smtp:
    host: smtp.example.org
    username: portero
