#include "app/plugins/ecall_sip/listeners.h"

#include <openssl/err.h>
#include <openssl/ssl.h>
#include <unistd.h>

namespace watchdeck::plugin {
namespace {

/// Connecting a datagram socket asks the routing table, and sends nothing.
std::string sourceToward(const sa& peer)
{
    sa source{};
    source.len = sizeof source.u;
    const int probe = socket(sa_af(&peer), SOCK_DGRAM | SOCK_CLOEXEC, 0);
    if (probe < 0) {
        return {};
    }
    const bool isRouted = connect(probe, &peer.u.sa, peer.len) == 0 &&
                          getsockname(probe, &source.u.sa, &source.len) == 0;
    close(probe);
    return isRouted ? hostOf(source) : "";
}

} // namespace

Listeners::Listeners(const SipSettings& settings, WatchSide& watch, Stack::Receiver receiver)
    : m_settings(settings)
    , m_watch(watch)
    , m_receiver(std::move(receiver))
{
}

Result<void> Listeners::loadCertificate()
{
    if (m_tls || m_settings.certificate.empty()) {
        return {};
    }
    Ref<tls> loaded;
    if (const int error = tls_alloc(loaded.slot(), TLS_METHOD_SSLV23, nullptr, nullptr)) {
        return fail("TLS cannot start: {}", causeOf(error));
    }
    SSL_CTX* context = tls_openssl_context(loaded.get());
    SSL_CTX_set_min_proto_version(context, TLS1_2_VERSION);
    // Otherwise a locked key would be asked about on the terminal.
    SSL_CTX_set_default_passwd_cb(context, [](char*, int, int, void*) { return 0; });
    const std::string& certificate = m_settings.certificate;
    const std::string& key = m_settings.privateKey.empty() ? certificate : m_settings.privateKey;
    const bool hasChain = SSL_CTX_use_certificate_chain_file(context, certificate.c_str()) == 1;
    const bool hasKey = SSL_CTX_use_PrivateKey_file(context, key.c_str(), SSL_FILETYPE_PEM) == 1 &&
                        SSL_CTX_check_private_key(context) == 1;
    ERR_clear_error();
    if (!hasChain) {
        return fail("No TLS: {} cannot be read as a certificate in PEM form", certificate);
    }
    if (!hasKey) {
        return fail("No TLS: {} does not hold the certificate's key, in PEM form with no password",
                    key);
    }
    m_tls.share(*loaded);
    return {};
}

Result<void> Listeners::listen(const std::vector<std::string>& hosts)
{
    if (hosts.empty()) {
        return fail("This computer has no such address");
    }
    const Result<void> certified = loadCertificate();
    Result<void> outcome;
    const auto note = [&](const Result<void>& step) { outcome = outcome ? step : outcome; };
    for (const std::string& host : hosts) {
        sa address{};
        sa_set_str(&address, host.c_str(), m_settings.port);
        Stack& stack = m_stacks.try_emplace(host, address, m_watch, m_receiver).first->second;
        note(stack.listen());
        if (m_tls) {
            note(stack.listenSecurely(m_settings.tlsPort, *m_tls));
        }
    }
    note(certified);
    return outcome;
}

Stack* Listeners::toward(const sa& peer)
{
    const std::string source = sourceToward(peer);
    Stack* found = nullptr;
    for (auto& [host, stack] : m_stacks) {
        const bool isFit = sa_af(&stack.address()) == sa_af(&peer);
        if (isFit && (found == nullptr || hostOf(stack.address()) == source)) {
            found = &stack;
        }
    }
    return found;
}

} // namespace watchdeck::plugin
