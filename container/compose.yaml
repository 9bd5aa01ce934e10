# Two gateways behind nginx, with Redis. docs/gateway-production.md lists the files to put beside it.
x-gateway: &gateway
  build: ..
  command: ["--trust-proxy", "uniquelocal"]
  env_file: gateway.env
  environment:
    EPPJSON_REDIS_URL: redis://redis
  volumes:
    # A folder and not single files, so that a file that is replaced is seen.
    - ./gateway:/etc/eppjson:ro
  read_only: true
  cap_drop: [ALL]
  # Time for a command to wait for a session, and then for its response.
  stop_grace_period: 70s
  restart: unless-stopped
  depends_on: [redis]

services:
  gateway-1: *gateway
  gateway-2: *gateway

  redis:
    image: docker.io/library/redis:7
    # A key that Redis forgets could buy twice.
    command: --appendonly yes --appendfsync always --maxmemory-policy noeviction
    volumes:
      - redis:/data
    restart: unless-stopped

  nginx:
    image: docker.io/library/nginx:stable
    ports: ["8443:8443"]
    volumes:
      - ./nginx.conf:/etc/nginx/conf.d/default.conf:ro
      - ./tls:/etc/nginx/tls:ro
    restart: unless-stopped
    depends_on:
      gateway-1: { condition: service_healthy, restart: true }
      gateway-2: { condition: service_healthy, restart: true }

volumes:
  redis:
