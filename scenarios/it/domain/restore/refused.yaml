version: 1
title: A restore comes from the sponsor, alone and without a report
covers: [guidelines 3.7.4.1, guidelines 3.7.4.2, guidelines 3.2.2.1, guidelines 9]
sessions: [sponsor, other]
steps:
  - use: settled-domain
  - use: registrant
  - domain.delete: {name: "{{ domain }}"}
  - domain.restore: {name: "{{ domain }}"}
    unchanged: {as: sponsor, domain.info: {name: "{{ domain }}"}}
    cases:
      - {as: other, result: 2201/6009}
      - {with: {name: "{{ new_domain() }}"}, result: 2201/6009}
      - with:
          op: report
          report:
            pre_data: Data before deletion
            post_data: Data after the restore
            deleted: "{{ now }}"
            restored: "{{ now }}"
            reason: Deleted by mistake
            statement: [Not restored for our own use, This report is accurate]
        result: 2102/9087
  - domain.update: {name: "{{ domain }}", restore: {op: request}}
    unchanged: {domain.info: {name: "{{ domain }}"}}
    expect: {result: [2308/9041, 2304/9064, 2304/9066]}
    should: {result: 2308/9041}
    cases:
      - with: {add: {ns: ns3.example.org}}
      - with: {add: {status: clientTransferProhibited}}
      - with: {chg: {registrant: "{{ registrant }}", auth_info: "{{ new_auth_info() }}"}}
