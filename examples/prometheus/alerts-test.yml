# promtool test rules examples/prometheus/alerts-test.yml
rule_files: [alerts.yml]
tests:
  - name: a venue that is well, and is backed up from one node of two
    interval: 1m
    input_series:
      - {series: 'up{job="edict", instance="a"}', values: 1x30}
      - {series: 'edict_ready{job="edict", instance="a"}', values: 1x30}
      - {series: 'edict_disk_free_bytes{job="edict", instance="a"}', values: 9e9x30}
      - {series: 'edict_log_since_snapshot_bytes{job="edict", instance="a"}', values: 100x30}
      - {series: 'edict_snapshot_age_seconds{job="edict", instance="a"}', values: 90000x30}
      - {series: 'edict_snapshot_interval_seconds{job="edict", instance="a"}', values: 900x30}
      - {series: 'edict_backup_age_seconds{job="edict", instance="a"}', values: 3600x30}
      - {series: 'edict_backup_age_seconds{job="edict", instance="b"}', values: -1x30}
      - {series: 'edict_refusals_total{job="edict", instance="a", reason="x"}', values: 0+60x30}
      - {series: 'process_uptime_seconds{job="edict", instance="a"}', values: 9000+60x30}
      - {series: 'edict_books_without_anchor{job="edict", instance="a"}', values: 0x30}
      - {series: 'edict_rules_change_next_trade_date{job="edict", instance="a"}', values: 0x30}
    promql_expr_test:
      - {expr: ALERTS, eval_time: 25m, exp_samples: []}
  - name: a venue with every trouble
    interval: 1m
    input_series:
      - {series: 'up{job="edict", instance="b"}', values: 0x30}
      - {series: 'edict_ready{job="edict", instance="a"}', values: 0x30}
      - {series: 'edict_rule_failures{job="edict", instance="a", rule="r"}', values: 3x30}
      - {series: 'edict_disk_free_bytes{job="edict", instance="a"}', values: 9e8-1e7x30}
      - {series: 'edict_log_since_snapshot_bytes{job="edict", instance="a"}', values: 9e6x30}
      - {series: 'edict_snapshot_age_seconds{job="edict", instance="a"}', values: -1x30}
      - {series: 'edict_snapshot_interval_seconds{job="edict", instance="a"}', values: 900x30}
      - {series: 'edict_backup_age_seconds{job="edict", instance="a"}', values: -1x30}
      - {series: 'edict_refusals_total{job="edict", instance="a", reason="x"}', values: 0+6000x30}
      - {series: 'process_uptime_seconds{job="edict", instance="a"}', values: 9000+60x30}
      - {series: 'edict_books_without_anchor{job="edict", instance="a"}', values: 2x30}
      - {series: 'edict_rules_change_next_trade_date{job="edict", instance="a"}', values: 1x30}
      - {series: 'edict_record_lag_seconds{job="edict", instance="a"}', values: 9x30}
      - {series: 'edict_nodes_differing{job="edict", instance="a"}', values: 1x30}
    alert_rule_test:
      - eval_time: 25m
        alertname: EdictNodesDiffer
        exp_alerts:
          - exp_labels: {job: edict, instance: a, severity: critical}
            exp_annotations: {summary: "a has heard of a node whose events differ.", runbook: An outage}
      - eval_time: 25m
        alertname: EdictRecordInTrouble
        exp_alerts:
          - exp_labels: {job: edict, instance: a, severity: critical}
            exp_annotations: {summary: "The record on a has failed, is behind, or differs from recovery.", runbook: An outage}
      - eval_time: 25m
        alertname: EdictNodeDown
        exp_alerts:
          - exp_labels: {job: edict, instance: b, severity: critical}
            exp_annotations: {summary: "b does not answer.", runbook: An outage}
      - eval_time: 25m
        alertname: EdictNotTakingOrders
        exp_alerts:
          - exp_labels: {job: edict, instance: a, severity: critical}
            exp_annotations: {summary: "a takes no orders.", runbook: An outage}
      - eval_time: 25m
        alertname: EdictRuleFailing
        exp_alerts:
          - exp_labels: {job: edict, instance: a, rule: r, severity: critical}
            exp_annotations: {summary: "The rule r fails on live requests.", runbook: A rule change}
      - eval_time: 25m
        alertname: EdictDiskLow
        exp_alerts:
          - exp_labels: {job: edict, instance: a, severity: critical}
            exp_annotations: {summary: "a has less than 1 GiB of disk.", runbook: An outage}
      - eval_time: 25m
        alertname: EdictDiskFilling
        exp_alerts:
          - exp_labels: {job: edict, instance: a, severity: warning}
            exp_annotations: {summary: "a will fill its disk within eight hours.", runbook: An outage}
      - eval_time: 25m
        alertname: EdictSnapshotOld
        exp_alerts:
          - exp_labels: {job: edict, instance: a, severity: warning}
            exp_annotations: {summary: "a has missed its snapshots.", runbook: The end of a day}
      - eval_time: 25m
        alertname: EdictBackupOld
        exp_alerts:
          - exp_labels: {job: edict, severity: warning}
            exp_annotations: {summary: "No node has given a backup in 26 hours.", runbook: The end of a day}
      - eval_time: 25m
        alertname: EdictManyRefusals
        exp_alerts:
          - exp_labels: {job: edict, instance: a, reason: x, severity: warning}
            exp_annotations: {summary: "More than ten requests a second are refused as x.", runbook: A runaway member}
      - eval_time: 25m
        alertname: EdictBookWithoutAnchor
        exp_alerts:
          - exp_labels: {job: edict, severity: warning}
            exp_annotations: {summary: "Orders rest in a book that has no anchor, and so no price band.", runbook: The start of a day}
      - eval_time: 25m
        alertname: EdictRulesChangeNext
        exp_alerts:
          - exp_labels: {job: edict, severity: info}
            exp_annotations: {summary: "The rules change on the next trade date.", runbook: The end of a day}
