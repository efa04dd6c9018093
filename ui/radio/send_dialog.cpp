#include "ui/radio/send_dialog.h"

#include "app/io/wav_writer.h"
#include "core/codec/dsc/sentences.h"
#include "core/geo/position_text.h"
#include "core/receiver/radio/radio_receiver.h"
#include "core/watch/gmdss/frequencies.h"
#include "core/watch/gmdss/sending.h"
#include "core/watch/gmdss/wording.h"
#include "ui/desk/desk.h"
#include "ui/desk/exports.h"
#include "ui/theme/form_fields.h"
#include "ui/theme/widgets.h"
#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>

namespace watchdeck {

namespace {

using gmdss::Sending;

constexpr int kAudioRateHz = 48'000;
constexpr int kLastNature = 10;

} // namespace

SendDialog::SendDialog(Desk& desk, const gmdss::SendDsc& draft, QWidget* parent)
    : FormDialog(parent, tr("Send a DSC call"),
                 desk.mode() == Desk::Mode::Live
                     ? QString()
                     : tr("This is not the live watch: nothing reaches a radio."),
                 tr("Send"))
    , m_desk(desk)
    , m_what(new QComboBox)
    , m_about(new QComboBox)
    , m_nature(new QComboBox)
    , m_outlet(new QComboBox)
    , m_preview(makeParagraph())
    , m_caution(makeParagraph())
    , m_confirm(new QCheckBox(tr("I have checked this call, and mean to send it")))
{
    const auto knowledge = gmdss::Knowledge::of(desk.picture());
    m_what->addItems({tr("Distress acknowledgement"), tr("Distress relay"),
                      tr("Relay acknowledgement"), tr("Position request"), tr("Test call")});
    m_what->setCurrentIndex(static_cast<int>(draft.what));
    for (const auto& [key, casualty] : knowledge.state.casualties) {
        if (!casualty.closedAt) {
            m_about->addItem(toQt(knowledge.party(casualty).label()), toQt(key));
        }
    }
    m_about->addItem(tr("A vessel that sent no DSC alert"));
    m_about->setCurrentIndex(std::max(0, m_about->findData(toQt(draft.casualty))));
    for (int nature = 0; nature <= kLastNature; ++nature) {
        m_nature->addItem(toQt(dsc::natureName(dsc::Code{nature})));
    }
    m_nature->setCurrentIndex(dsc::kUndesignated.value);
    listOutlets(draft.casualty);

    const auto addChoice = [this](const QString& name, QComboBox* box) {
        box->setAccessibleName(name);
        form().addRow(name, box);
        connect(box, &QComboBox::currentIndexChanged, this, &SendDialog::refresh);
    };
    addChoice(tr("Call", "noun"), m_what);
    addChoice(tr("About", "casualty"), m_about);
    m_casualty = addLine(form(), tr("Its MMSI"), {}, tr("If it is known"));
    m_position = addLine(form(), tr("Its position"));
    addChoice(tr("Nature"), m_nature);
    m_to = addLine(form(), tr("To (MMSI)"), draft.to ? toQt(draft.to->toString()) : QString());
    addChoice(tr("By", "means"), m_outlet);
    for (QLabel* label : {m_preview, m_caution}) {
        label->setFixedWidth(Theme::space(130));
        form().addRow(label);
    }
    m_preview->setObjectName("advice");
    m_caution->setObjectName("hazards");
    form().addRow(m_confirm);
    for (const QLineEdit* edit : {m_casualty, m_position, m_to}) {
        connect(edit, &QLineEdit::textChanged, this, &SendDialog::refresh);
    }
    onSubmit([this](const Done& done) { submit(done); });
    refresh();
}

void SendDialog::listOutlets(const std::string& casualty)
{
    const auto& casualties = m_desk.picture().gmdss().casualties;
    const double khz = casualties.contains(casualty) ? casualties.at(casualty).khz : 0;
    std::optional<int> best;
    const auto add = [&](const QString& text, const QVariant& outlet, double tuning) {
        best = !best && tuning == khz ? m_outlet->count() : best;
        m_outlet->addItem(text, outlet);
    };
    for (const auto& radio : m_desk.config().watch.gmdss.radios) {
        if (radio.sends) {
            add(tr("Radio %1 %2").arg(toQt(radio.link), toQt(gmdss::frequencyName(radio.khz))),
                toQt(radio.link), radio.khz > 0 ? radio.khz : khz);
        }
    }
    for (const gmdss::DistressPair& pair : gmdss::kDistressPairs) {
        add(tr("Audio file for %1").arg(toQt(gmdss::frequencyName(pair.dscKhz))), pair.dscKhz,
            pair.dscKhz);
    }
    m_outlet->setCurrentIndex(best.value_or(0));
}

Result<gmdss::SendDsc> SendDialog::command() const
{
    gmdss::SendDsc command{.what = static_cast<Sending>(m_what->currentIndex()),
                           .isConfirmed = m_confirm->isChecked()};
    if (const QVariant outlet = m_outlet->currentData(); outlet.typeId() == QMetaType::Double) {
        command.audioKhz = outlet.toDouble();
    } else {
        command.link = outlet.toString().toStdString();
    }
    if (command.what < Sending::PositionRequest) {
        command.casualty = m_about->currentData().toString().toStdString();
    }
    if (command.what == Sending::Relay && command.casualty.empty()) {
        command.casualty = typed(m_casualty);
        command.nature = dsc::Code{m_nature->currentIndex()};
        if (const auto position = parsePosition(typed(m_position))) {
            command.position = *position;
        } else if (!typed(m_position).empty()) {
            return fail(position.error());
        }
    }
    if (command.what != Sending::Acknowledgement && !typed(m_to).empty()) {
        const auto to = Mmsi::parse(typed(m_to));
        if (!to || typed(m_to).size() != 9) {
            return fail("the MMSI to call is not nine digits");
        }
        command.to = *to;
    }
    return command;
}

void SendDialog::refresh()
{
    const auto what = static_cast<Sending>(m_what->currentIndex());
    const bool isTyped = what == Sending::Relay && m_about->currentData().isNull();
    form().setRowVisible(m_about, what < Sending::PositionRequest);
    for (QWidget* field : std::initializer_list<QWidget*>{m_casualty, m_position, m_nature}) {
        form().setRowVisible(field, isTyped);
    }
    form().setRowVisible(m_to, what != Sending::Acknowledgement);
    m_to->setPlaceholderText(what < Sending::PositionRequest ? tr("All ships") : QString());
    // What was confirmed is not what would now be sent.
    m_confirm->setChecked(false);

    const auto knowledge = gmdss::Knowledge::of(m_desk.picture());
    const auto draft = command();
    const auto call = draft.and_then(
        [&](const gmdss::SendDsc& it) { return gmdss::compose(it, knowledge, m_desk.now()); });
    if (call) {
        const gmdss::RadioEntry entry = gmdss::entryOf(*call, 0, knowledge);
        m_preview->setText(
            tr("To %1. %2.\n%3")
                .arg(toQt(entry.to), toQt(entry.text), toQt(dsc::writeSentence(*call))));
    } else {
        m_preview->setText(tr("Not ready: %1.").arg(toQt(call.error().message)));
    }
    m_caution->setText(call ? toQt(gmdss::cautionFor(*draft, knowledge, m_desk.now())) : QString());
    form().setRowVisible(m_caution, !m_caution->text().isEmpty());
    m_confirm->setEnabled(call.has_value());
}

void SendDialog::submit(const Done& done)
{
    const auto draft = command();
    const auto call = draft.and_then([&](const gmdss::SendDsc& it) {
        return gmdss::compose(it, gmdss::Knowledge::of(m_desk.picture()), m_desk.now());
    });
    if (!call || !draft->isConfirmed) {
        done(fail("Nothing is sent until the call is ready and the box is ticked."));
        return;
    }
    if (!draft->audioKhz) {
        m_desk.send(*draft, done);
        return;
    }
    // The sound of a call has no room for a mark, and would be a real call on the air.
    if (m_desk.mode() != Desk::Mode::Live) {
        m_desk.send(*draft, done);
        emit m_desk.notice(tr("No audio file is made outside the live watch."), false);
        return;
    }
    const bool isVhf = gmdss::bandOf(*draft->audioKhz) == gmdss::Band::Vhf;
    const auto save = [&desk = m_desk, command = *draft,
                       audio = receiver::dscAudio(dsc::writeSymbols(*call), isVhf, kAudioRateHz)](
                          const QString& path) {
        const auto written = writeWav(path.toStdString(), audio, kAudioRateHz);
        if (written) {
            desk.send(command);
        }
        emit desk.notice(written
                             ? tr("Saved as %1. Play it into the transmitter to send it.").arg(path)
                             : toQt(written.error().message),
                         !written);
    };
    Exports::choose(m_desk, parentWidget(), tr("Save the call as audio"), "dsc-call.wav", save);
    done({});
}

} // namespace watchdeck
