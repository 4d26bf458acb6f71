FROM python:3.11-slim

ENV PYTHONUNBUFFERED=1 FEEDLINE_DATA_DIR=/data
WORKDIR /app
COPY requirements.txt .
RUN pip install --no-cache-dir -r requirements.txt
COPY . .
RUN pip install --no-cache-dir --no-deps . \
    && useradd --system --uid 10001 feedline \
    && install --directory --owner feedline --mode 700 /data

USER feedline
WORKDIR /data
EXPOSE 8000
# The empty ProxyHandler ignores http_proxy, which Docker may set in every container.
HEALTHCHECK --interval=10s --timeout=5s --start-period=30s \
    CMD ["python", "-c", "from urllib.request import ProxyHandler, build_opener; build_opener(ProxyHandler({})).open('http://127.0.0.1:8000/healthz')"]
CMD ["feedline", "serve", "--host", "0.0.0.0"]
