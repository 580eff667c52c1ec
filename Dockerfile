# No Docker engine has built this image. Its npm and node steps have been run by hand, on Node 24.
# docker run -v kith:/data -p 127.0.0.1:3000:3000 -e KITH_ORIGIN=https://social.example.org IMAGE
FROM node:24-bookworm AS build
WORKDIR /app
COPY . .
RUN npm ci && npm prune --omit=dev --ignore-scripts

FROM node:24-bookworm-slim
RUN apt-get update && apt-get install -y --no-install-recommends ffmpeg && rm -rf /var/lib/apt/lists/*
WORKDIR /app
COPY --from=build /app/package.json ./
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/assets assets
COPY --from=build /app/bin bin
COPY --from=build /app/dist dist
RUN install -d -o node -g node /data && ln -s /app/bin/kith.js /usr/local/bin/kith
USER node
ENV KITH_HOST=0.0.0.0 KITH_DATA_DIR=/data
VOLUME /data
EXPOSE 3000
ENTRYPOINT ["node", "bin/kith.js"]
CMD ["serve"]
