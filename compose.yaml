# A public server with a certificate of its own. Put KITH_ORIGIN=https://your.domain and any other
# settings in .env, then:
#   docker compose up -d --build
#   docker compose logs kith          # has the set-up link
#   docker compose exec kith kith doctor
services:
  kith:
    build: .
    restart: unless-stopped
    # Kith starts ffmpeg and other children, and something has to reap what they leave.
    init: true
    env_file:
      - path: .env
        required: false
    # These win over .env, as the ports and the volume below depend on them.
    environment:
      KITH_ORIGIN: ${KITH_ORIGIN:?set it in .env, like https://social.example.org}
      KITH_TLS: auto
      KITH_HOST: "::"
      KITH_PORT: "8443"
      KITH_HTTP_PORT: "8080"
      KITH_DATA_DIR: /data
    ports:
      - "443:8443"
      - "80:8080"
    volumes:
      - data:/data
    stop_grace_period: 20s

volumes:
  data:
