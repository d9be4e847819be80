companies:
  QUANT: {clearing_member: CLEAR-A}
  TRADEHOUSE: {clearing_member: CLEAR-A}
  AGENCY: {clearing_member: CLEAR-B}
traders:
  robot: {company: QUANT, proprietary: true, direct_access: true, algorithmic: true}
  maker: {company: QUANT, stp: {level: trader, action: reject-resting}}
  miller: {company: TRADEHOUSE}
  grower: {company: TRADEHOUSE}
  broker: {company: AGENCY}
accounts:
  MILL: {owner: refinery, customer_of: AGENCY, pre_execution_consent: true}
  FARM: {owner: estate, customer_of: AGENCY, pre_execution_consent: true}
  PENSION: {owner: pension-fund, customer_of: AGENCY, pre_execution_consent: false}
  OWN: {owner: AGENCY}
