<metadata><versioning><release>1.0</release></versioning></metadata>
