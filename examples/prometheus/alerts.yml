# Alert rules for a venue whose nodes are scraped as the job `edict`. Each runbook line names a section of docs/operations.md.
groups:
  - name: edict
    rules:
      - alert: EdictNodeDown
        expr: up{job="edict"} == 0
        for: 1m
        labels: {severity: critical}
        annotations:
          summary: "{{ $labels.instance }} does not answer."
          runbook: An outage
      - alert: EdictNotTakingOrders
        expr: edict_ready == 0
        for: 30s
        labels: {severity: critical}
        annotations:
          summary: "{{ $labels.instance }} takes no orders."
          runbook: An outage
      - alert: EdictRuleFailing
        expr: edict_rule_failures > 0
        labels: {severity: critical}
        annotations:
          summary: "The rule {{ $labels.rule }} fails on live requests."
          runbook: A rule change
      - alert: EdictDiskLow
        expr: edict_disk_free_bytes < 2 ^ 30
        for: 1m
        labels: {severity: critical}
        annotations:
          summary: "{{ $labels.instance }} has less than 1 GiB of disk."
          runbook: An outage
      - alert: EdictDiskFilling
        expr: predict_linear(edict_disk_free_bytes[1h], 8 * 3600) < 0
        for: 15m
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.instance }} will fill its disk within eight hours."
          runbook: An outage
      - alert: EdictRecordInTrouble
        expr: edict_record_failed > 0 or edict_record_differs > 0 or edict_record_lag_seconds > 5
        for: 1m
        labels: {severity: critical}
        annotations:
          summary: "The record on {{ $labels.instance }} has failed, is behind, or differs from recovery."
          runbook: An outage
      - alert: EdictNodesDiffer
        expr: edict_nodes_differing > 0
        labels: {severity: critical}
        annotations:
          summary: "{{ $labels.instance }} has heard of a node whose events differ."
          runbook: An outage
      - alert: EdictSnapshotOld
        expr: edict_log_since_snapshot_bytes > 2 ^ 20 and (edict_snapshot_age_seconds > 3 * edict_snapshot_interval_seconds or (edict_snapshot_age_seconds < 0 and process_uptime_seconds > 3 * edict_snapshot_interval_seconds))
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.instance }} has missed its snapshots."
          runbook: The end of a day
      - alert: EdictBackupOld
        expr: count by (job) (edict_backup_age_seconds) unless count by (job) (edict_backup_age_seconds >= 0 < 26 * 3600)
        for: 15m
        labels: {severity: warning}
        annotations:
          summary: "No node has given a backup in 26 hours."
          runbook: The end of a day
      - alert: EdictManyRefusals
        expr: rate(edict_refusals_total[5m]) > 10 and on (instance) process_uptime_seconds > 600
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: "More than ten requests a second are refused as {{ $labels.reason }}."
          runbook: A runaway member
      - alert: EdictBookWithoutAnchor
        expr: max by (job) (edict_books_without_anchor) > 0
        for: 1m
        labels: {severity: warning}
        annotations:
          summary: "Orders rest in a book that has no anchor, and so no price band."
          runbook: The start of a day
      - alert: EdictRulesChangeNext
        expr: max by (job) (edict_rules_change_next_trade_date) == 1
        labels: {severity: info}
        annotations:
          summary: "The rules change on the next trade date."
          runbook: The end of a day
