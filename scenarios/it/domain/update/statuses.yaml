title: A registrar adds a client status that the domain lacks, and removes one that it has
covers: [guidelines 3.2.2.1, guidelines 3.2.2.3, guidelines 9]
steps:
  - use: settled-domain
  - domain.update: {name: "{{ domain }}", rem: {status: "{{ 'ok' if 'ok' in resting else 'inactive' }}"}}
    unchanged: {domain.info: {name: "{{ domain }}"}}
    expect: {result: 2004/9031}
  - for_each: [clientDeleteProhibited, clientTransferProhibited, clientUpdateProhibited, clientHold]
    steps:
      - domain.update: {name: "{{ domain }}", add: {status: "{{ item }}"}}
        expect:
          result: 1000
          xpath:
            //extdom:chgStatusMsgData/extdom:name: "{{ domain }}"
            //extdom:targetStatus/domain:status/@s: {includes: ["{{ item }}"]}
      - {domain.info: {name: "{{ domain }}"}, expect: {statuses: {has: ["{{ item }}"], lacks: [ok]}}}
      - domain.update: {name: "{{ domain }}", rem: {status: "{{ item }}"}}
      - {domain.info: {name: "{{ domain }}"}, expect: {statuses: {any_of: [[inactive, dnsHold], [ok]]}}}
  - domain.update: {name: "{{ domain }}", add: {status: clientDeleteProhibited}}
  - domain.update: {name: "{{ domain }}"}
    unchanged: {domain.info: {name: "{{ domain }}"}}
    cases:
      - {with: {add: {status: clientDeleteProhibited}}, result: 2308/9032}
      - {with: {rem: {status: clientTransferProhibited}}, result: 2308/9033}
      - {with: {add: {status: [clientTransferProhibited, clientTransferProhibited]}}, result: 2306/9075}
      - {with: {rem: {status: [clientDeleteProhibited, clientDeleteProhibited]}}, result: 2306/9076}
      - {with: {add: {status: serverHold}}, result: 2004/9030}
      - {with: {add: {status: [clientTransferProhibited, pendingDelete]}}, result: 2004/9030}
      - {with: {rem: {status: serverDeleteProhibited}}, result: [2004/9031, 2308/9033]}
      - {with: {add: {status: clientRenewProhibited}}, result: 2004/9073}
      - {with: {add: {status: clientFrozen}}, result: [2004/9073, 2001/4003]}
  - domain.update:
      name: "{{ domain }}"
      add: {status: [clientTransferProhibited, clientUpdateProhibited]}
      rem: {status: clientDeleteProhibited}
  - domain.info: {name: "{{ domain }}"}
    expect: {statuses: {has: [clientTransferProhibited, clientUpdateProhibited], lacks: [clientDeleteProhibited]}}
  - domain.update: {name: "{{ domain }}", rem: {status: clientUpdateProhibited}}
  - domain.update: {name: "{{ domain }}", rem: {status: clientTransferProhibited}}
