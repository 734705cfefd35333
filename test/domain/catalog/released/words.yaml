tables:
  Jira:
    synonyms: chores
    columns:
      Custom field (Story Points): { synonyms: heft }
      Labels: { synonyms: stickers }
  tidewell-llc-employee-roster-2026-01-05:
    synonyms: potters
definitions:
  hefty: jiras with custom field story points over 4
  guarded: { table: Jira, where: { Labels 2: security } }
  veterans: rosters with age over 40
