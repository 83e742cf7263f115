"""Running the application: gunicorn where there is fork, and waitress anywhere."""
