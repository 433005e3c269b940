# The image of `fulgur serve`, `batch` and `worker`. CI does not build it. See docs/deployment.md.
FROM node:20-bookworm-slim AS build
WORKDIR /source
COPY . .
RUN npm pack --pack-destination /tmp

FROM node:20-bookworm-slim
# Further Debian packages, such as "chromium fonts-liberation" for URLs and pages with scripts.
ARG PACKAGES=""
RUN apt-get update && apt-get install -y --no-install-recommends tini $PACKAGES && rm -rf /var/lib/apt/lists/*
WORKDIR /opt/fulgur
COPY --from=build /tmp/fulgur-*.tgz fulgur.tgz
RUN npm install --prefix . --omit=optional --no-audit --no-fund ./fulgur.tgz bullmq@6 ioredis@6 && npm cache clean --force
ENV PATH=/opt/fulgur/node_modules/.bin:$PATH

USER node
WORKDIR /home/node
EXPOSE 3000
# tini passes SIGTERM on, and reaps what a browser leaves.
ENTRYPOINT ["tini", "--", "fulgur"]
CMD ["serve", "--host", "0.0.0.0"]
