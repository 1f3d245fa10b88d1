<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <last-modified>2026-12-21T07:37:39.634Z</last-modified>
    <description/>
</workflow-metadata>