package org.tragus.stimuli.hrtf.file;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.soundfile.SoundFileReader;

/**
 * The direction, distance and ear that are encoded in the name of an HRIR file.
 *
 * @param distanceMetres 0 if the name states none
 * @param ear the ear that the file holds if it is mono, 0 for the left; -1 if the name does not say
 */
record HrirFileName(Scheme scheme, Direction direction, double distanceMetres, int ear) {
    private static final String NUMBER = "(-?\\d+(?:[.,]\\d+)?)";
    private static final String ANGLES = "(?i).*?azi?_?" + NUMBER + "[_ ]*ele?_?" + NUMBER;
    private static final Pattern PLAIN = Pattern.compile(ANGLES + "()" + SoundFileReader.EXTENSION_REGEX);
    private static final Pattern SUFFIXED = Pattern.compile(ANGLES + "[_ -](.*)" + SoundFileReader.EXTENSION_REGEX);
    private static final Pattern LISTEN =
            Pattern.compile("(?i)IRC_\\w+_R(\\d{4})_T(\\d{3})_P(\\d{3})" + SoundFileReader.EXTENSION_REGEX);
    private static final Pattern MIT =
            Pattern.compile("(?i)([HLR])(-?\\d{1,2})e(\\d{3})a" + SoundFileReader.EXTENSION_REGEX);
    private static final double MIT_METRES = 1.4;

    enum Scheme {
        ANGLES("azimuth and elevation, as Tragus and SADIE write them; azimuths run counter-clockwise"),
        LISTEN("LISTEN's; azimuths run counter-clockwise"),
        MIT_COMPACT("MIT's compact set; its azimuths run clockwise, and are converted"),
        MIT_FULL("MIT's full set; its azimuths run clockwise, and are converted");

        final String description;

        Scheme(String description) {
            this.description = description;
        }
    }

    static boolean matches(String name) {
        return Stream.of(PLAIN, SUFFIXED, LISTEN, MIT)
                .anyMatch(pattern -> pattern.matcher(name).matches());
    }

    static Optional<HrirFileName> parse(String name) {
        Matcher angles = PLAIN.matcher(name);
        if (angles.matches() || angles.usePattern(SUFFIXED).matches()) {
            String suffix = angles.group(3).toLowerCase(Locale.ROOT);
            int ear = suffix.matches("(.*[_ -])?r(ight)?") ? 1 : -1;
            return Optional.of(new HrirFileName(
                    Scheme.ANGLES,
                    new Direction(number(angles, 1), number(angles, 2)),
                    0,
                    suffix.matches("(.*[_ -])?l(eft)?") ? 0 : ear));
        }
        Matcher listen = LISTEN.matcher(name);
        if (listen.matches()) {
            // The radius is in centimetres, and an elevation of -15 is written 345.
            double elevation = number(listen, 3) >= 270 ? number(listen, 3) - 360 : number(listen, 3);
            return Optional.of(new HrirFileName(
                    Scheme.LISTEN, new Direction(number(listen, 2), elevation), number(listen, 1) / 100, -1));
        }
        Matcher mit = MIT.matcher(name);
        if (mit.matches()) {
            int ear = "LR".indexOf(mit.group(1).toUpperCase(Locale.ROOT));
            return Optional.of(new HrirFileName(
                    ear < 0 ? Scheme.MIT_COMPACT : Scheme.MIT_FULL,
                    new Direction(-number(mit, 3), number(mit, 2)),
                    MIT_METRES,
                    ear));
        }
        return Optional.empty();
    }

    private static double number(Matcher name, int group) {
        return Double.parseDouble(name.group(group).replace(',', '.'));
    }
}
