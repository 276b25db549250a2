//! Everything around the registry: listeners, certificates, control, and the means to embed them.

mod back_office;
mod connection;
mod epp_http;
mod epp_tcp;
mod interceptor;
mod listener;
mod options;
mod pace;
mod pki;
mod port43;
mod service;
mod target;
mod timers;
mod web;

use std::{io, net::SocketAddr, sync::Arc, time::Duration};

use eppspec_protocol::{
    Target,
    control::action::{Action, ActionError},
};
use tokio::{net::TcpStream, task::JoinSet};

use crate::{registry::Endpoint, store::StoreError, whois::Lookup};
use back_office::Site;
pub use interceptor::{
    Close, Closure, Connection, Content, Interceptor, Next, Pending, Reply, Request,
};
use listener::{Listener, Role};
pub use options::Options;
use service::Service;
use target::{Addresses, ItAddresses};

/// The most that an EPP request may hold. Real ones stay under 20 KB.
const MAX_DOCUMENT_BYTES: usize = 1 << 20;

/// Why a server did not start.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    #[error("cannot listen for {what} on port {port}: {cause}")]
    Listen {
        what: String,
        port: u32,
        cause: io::Error,
    },
    #[error("cannot make a certificate: {0}")]
    Certificate(String),
    #[error("the system gives no random numbers")]
    NoRandomness,
    #[error(transparent)]
    Settings(#[from] ActionError),
    #[error(transparent)]
    State(#[from] StoreError),
}

/// A running reference server, on loopback. Dropping it stops it.
pub struct Server {
    service: Arc<Service>,
    target: Target,
    tasks: JoinSet<()>,
}

impl Server {
    /// Listens on the caller's runtime. Clients may connect as soon as this returns.
    pub async fn start(options: Options) -> Result<Self, Error> {
        let service = Arc::new(Service::new(crate::faults::plant(options))?);
        let mut listeners = Listeners {
            service: &service,
            tasks: JoinSet::new(),
        };
        let addresses = listeners.start()?;
        let mut tasks = listeners.tasks;
        tasks.spawn(timers::run(service.clone()));
        Ok(Self {
            target: target::describe(&service, &addresses)?,
            service,
            tasks,
        })
    }

    /// All that a client needs to use this server, certificates included.
    pub fn target(&self) -> Target {
        self.target.clone()
    }

    /// Performs a control action without going through HTTP.
    pub fn control(&self, action: &Action) -> Result<serde_json::Value, ActionError> {
        self.service.control(action)
    }

    /// Stops, and waits until the ports and the state folder are free.
    pub async fn shutdown(mut self) {
        self.tasks.shutdown().await;
        // The listeners have aborted their connections, each of which lets go when it is next polled.
        while Arc::strong_count(&self.service) > 1 {
            tokio::time::sleep(Duration::from_millis(1)).await;
        }
    }
}

struct Listeners<'a> {
    service: &'a Arc<Service>,
    tasks: JoinSet<()>,
}

impl Listeners<'_> {
    fn start(&mut self) -> Result<Addresses, Error> {
        let epp = |endpoint| {
            move |service, socket, peer| connection::serve(service, endpoint, socket, peer)
        };
        let web = |site| move |service, socket, _| back_office::serve(service, site, socket);
        let text = |lookup| move |service, socket, _| port43::serve(service, lookup, socket);
        let main = self.listen(Role::Main, epp(Endpoint::Main))?;
        let control = self.listen(Role::Control, web(Site::Control))?;
        if !self.service.options.is_it() {
            return Ok(Addresses {
                main,
                control,
                it: None,
            });
        }
        let it = ItAddresses {
            drop: self.listen(Role::Drop, epp(Endpoint::Drop))?,
            drop_lists: self.listen(Role::DropLists, web(Site::DropLists))?,
            whois: self.listen(Role::Whois, text(Lookup::Whois))?,
            das: self.listen(Role::Das, text(Lookup::Das))?,
        };
        Ok(Addresses {
            main,
            control,
            it: Some(it),
        })
    }

    fn listen<F: Future<Output = ()> + Send + 'static>(
        &mut self,
        role: Role,
        serve: impl Fn(Arc<Service>, TcpStream, SocketAddr) -> F + Send + 'static,
    ) -> Result<SocketAddr, Error> {
        let listener = Listener::bind(self.service.options.port, role)?;
        let (address, service) = (listener.address, self.service.clone());
        self.tasks
            .spawn(listener.serve(move |socket, peer| serve(service.clone(), socket, peer)));
        Ok(address)
    }
}
