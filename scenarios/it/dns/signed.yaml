title: A signed zone must hold the key of its DS record, and current, correct signatures on every nameserver
covers: [guidelines 5.10, guidelines 5.12]
sessions: {main: {account: {dnssec: true}}}
steps:
  - use: domain-request
  - set: {request: {like: "{{ request }}", ns: [ns1.example.net, ns2.example.net]}}
  - title: A correct zone
    steps:
      - use: signed-zone
      - domain.create: {like: "{{ request }}", name: "{{ domain }}", dnssec: {ds: "{{ ds }}"}}
      - poll.find: {message: DNS check ended successfully, about: "{{ domain }}", timeout: 30s}
      - domain.info: {name: "{{ domain }}"}
        expect: {statuses: [ok], xpath: {//secDNS:infData//secDNS:keyTag: "{{ ds.key_tag }}"}}
  - title: A fault on the second nameserver
    steps:
      - use: signed-zone
      - registry.describe_zone:
          domain: "{{ domain }}"
          servers: [{name: ns1.example.net, key: first}, {like: "{{ fault }}", name: ns2.example.net}]
      - domain.create: {like: "{{ request }}", name: "{{ domain }}", dnssec: {ds: "{{ ds }}"}}
      - poll.find: {message: DNS check ended unsuccessfully, about: "{{ domain }}", timeout: 30s}
        expect:
          xpath:
            //extsecDNS:dsOrKeys//secDNS:keyTag: "{{ ds.key_tag }}"
            //extsecDNS:test: {count: 5}
            "//extsecDNS:test[@name='{{ test }}']/@status": FAILED
            "//extsecDNS:test[@name='{{ test }}']/extsecDNS:nameserver[@status='FAILED']/@name": {matches: ^ns2}
            //extsecDNS:detail[@queryId][not(@queryId = //extsecDNS:query/@id)]: {exists: false}
      - {domain.info: {name: "{{ domain }}"}, expect: {statuses: [inactive, dnsHold]}}
    cases:
      - {vars: {test: DNSKEYQueryAnswerTest, fault: {key: first, silent: [DNSKEY]}}, verifies: dns/DNSKEYQueryAnswerTest}
      - {vars: {test: DSRecordValidationTest, fault: {key: second}}, verifies: dns/DSRecordValidationTest}
      - vars: {test: DNSKEYSignatureValidationTest, fault: {key: first, signatures: {dnskey: broken}}}
        verifies: dns/DNSKEYSignatureValidationTest
      - vars: {test: DNSKEYSignatureValidationTest, fault: {key: first, signatures: {dnskey: expired}}}
      - vars: {test: SOASignatureValidationTest, fault: {key: first, signatures: {soa: expired}}}
        verifies: dns/SOASignatureValidationTest
      - vars: {test: SOASignatureValidationTest, fault: {key: first, signatures: {soa: missing}}}
      - vars: {test: NSSignatureValidationTest, fault: {key: first, signatures: {ns: future}}}
        verifies: dns/NSSignatureValidationTest
      - vars: {test: NSSignatureValidationTest, fault: {key: first, signatures: {ns: broken}}}
  - title: A DS record that is wrong in one field
    steps:
      - use: signed-zone
      - domain.create:
          like: "{{ request }}"
          name: "{{ domain }}"
          dnssec:
            ds:
              like: "{{ ds }}"
              key_tag: "{{ (ds.key_tag | int + 1) % 65536 if item == 'key_tag' else ds.key_tag }}"
              alg: "{{ 10 if item == 'alg' else ds.alg }}"
              digest: "{{ '0' * (ds.digest | length) if item == 'digest' else ds.digest }}"
      - poll.find: {message: DNS check ended unsuccessfully, about: "{{ domain }}", timeout: 30s}
        expect:
          xpath:
            //extsecDNS:test[@name='DSRecordValidationTest']/@status: FAILED
            # The examples of 5.10 are of the other two fields.
            //extsecDNS:test[@status='SUCCEEDED']: "{{ none if item == 'key_tag' else {'count': 4} }}"
        should: {xpath: {"//extsecDNS:test[@status='SUCCEEDED']": {count: 4}}}
    for_each: [key_tag, alg, digest]
