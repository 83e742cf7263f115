FROM python:3.12.8-slim-bookworm AS build
WORKDIR /src
COPY requirements/run.txt requirements/run.txt
RUN python -m venv /opt/colcheck \
 && /opt/colcheck/bin/pip install --no-cache-dir -r requirements/run.txt
COPY . .
RUN /opt/colcheck/bin/pip install --no-cache-dir --no-deps .

FROM python:3.12.8-slim-bookworm
COPY --from=build /opt/colcheck /opt/colcheck
ENV PATH=/opt/colcheck/bin:$PATH COLCHECK_HOST=0.0.0.0 COLCHECK_PORT=8000 COLCHECK_WORKERS=2
USER 10001:10001
EXPOSE 8000
HEALTHCHECK --interval=15s --timeout=5s --start-period=10s \
  CMD ["python", "-c", "import http.client as h, os, sys; c = h.HTTPConnection('127.0.0.1', int(os.environ['COLCHECK_PORT']), timeout=4); c.request('GET', '/health'); sys.exit(c.getresponse().status != 200)"]
CMD ["colcheck", "serve"]
