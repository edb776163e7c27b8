# For a UniMaps frontend. Pass the SMTP password as PORTERO_MAIL_SMTP_PASSWORD.
apis: [unimaps, v1]
server:
  public-url: https://auth.example.org
  trusted-proxies: [127.0.0.1]
frontend:
  url: https://maps.example.org # must serve /verify-email
cors:
  origins: [https://maps.example.org]
mail:
  from: UniMaps <no-reply@example.org>
  smtp:
    host: smtp.example.org
    username: portero
