# yaml-language-server: $schema=../../policies/schemas/participants.schema.json
# The demo's simulated traders. All are made up.
companies:
  QUANT: {clearing_member: CLEAR-A}
  TRADEHOUSE: {clearing_member: CLEAR-A}
  AGENCY: {clearing_member: CLEAR-B}
traders:
  maker: {company: QUANT}
  robot: {company: QUANT, proprietary: true, direct_access: true, algorithmic: true}
  miller: {company: TRADEHOUSE}
  grower: {company: TRADEHOUSE}
  broker: {company: AGENCY}
