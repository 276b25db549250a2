"""A domain's life through pyepp. Usage: with_pyepp.py HOST TARGET.json"""

import json
import os
import sys
from pathlib import Path

import pyepp

NAME = "widgets.example"
# pyepp can request a transfer but has no call to approve one.
APPROVE = f"""<epp xmlns="urn:ietf:params:xml:ns:epp-1.0"><command><transfer op="approve">
<transfer xmlns="urn:ietf:params:xml:ns:domain-1.0"><name>{NAME}</name></transfer>
</transfer></command></epp>"""

target = json.loads(Path(sys.argv[2]).read_text())
os.environ["SSL_CERT_FILE"] = target["tls"]["ca"]


def log_in(account):
    port = target["url"].rsplit(":", 1)[1]
    epp = pyepp.EppCommunicator(sys.argv[1], port, account["cert"], account["key"])
    epp.connect()
    epp.login(account["id"], account["password"])
    return epp


def read_domain(epp):
    domain = pyepp.Domain(epp).info(NAME).result_data
    print("read", domain.sponsoring_client_id, domain.registrant, *domain.host)


loser, gainer = map(log_in, target["registrars"][:2])
address = pyepp.AddressData(
    "100 Example Avenue", "Springfield", "US", province="IL", postal_code="62701"
)
contact = pyepp.ContactData(
    id="holder1",
    email="alex@example.com",
    phone="+1.2175550100",
    postal_info=pyepp.PostalInfoData("Zoë Exämple", "Example Widgets", address),
)
domain = pyepp.DomainData(
    NAME,
    period=1,
    registrant="holder1",
    admin="holder1",
    tech="holder1",
    host=["ns1.example.net"],
)
print("create contact", pyepp.Contact(loser).create(contact).code)
print("create host", pyepp.Host(loser).create(pyepp.HostData("ns1.example.net")).code)
print("create domain", pyepp.Domain(loser).create(domain).code)
read_domain(loser)
print("update", pyepp.Domain(loser).update(NAME, password="Second-12345!").code)
print("transfer", pyepp.Domain(gainer).transfer(NAME, "Second-12345!").code)
print("approve", loser.execute(APPROVE).code)
read_domain(gainer)
print("delete", pyepp.Domain(gainer).delete(NAME).code)
print("logout", gainer.logout().code)
