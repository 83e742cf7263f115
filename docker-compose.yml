# docker compose up --build, then http://127.0.0.1:8000
services:
  colcheck:
    build: .
    image: colcheck:0.4.0
    environment:
      COLCHECK_API_KEYS: ${COLCHECK_API_KEYS:-}
      COLCHECK_CORS_ORIGINS: ${COLCHECK_CORS_ORIGINS:-}
    deploy:
      replicas: 2
      resources:
        limits:
          memory: 2g
    read_only: true
    volumes: [/tmp]
    cap_drop: [ALL]
    stop_grace_period: 70s
    restart: unless-stopped

  nginx:
    image: nginx:1.27.3-alpine
    depends_on:
      colcheck:
        condition: service_healthy
        restart: true
    ports: ["127.0.0.1:${PORT:-8000}:8080"]
    volumes: ["./deploy/nginx.conf:/etc/nginx/conf.d/default.conf:ro"]
    restart: unless-stopped
